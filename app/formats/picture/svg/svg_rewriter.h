#pragma once

#include "app/formats/picture/svg/css_functions.h"
#include "app/formats/picture/svg/svg_packer.h"

#include <QXmlStreamReader>
#include <QXmlStreamWriter>

#include <cstdint>
#include <vector>

namespace topple::app {

/// Copies one file of an SVG element by element, with its links packed and its entities replaced.
class SvgRewriter {
public:
    enum class Root : std::uint8_t { Svg, Any };

    SvgRewriter(SvgPacker& packer, const LinkedFile& file);

    /// Raises a PictureFault.
    [[nodiscard]] PackedSvg rewrite(Root root);

private:
    struct Element {
        QString name; ///< Without its prefix.
        CssVariables variables;
    };

    void copyToken(Root root);
    void noteEntities();
    void noteInstruction();
    void startElement(Root root);
    /// Returns whether it dealt with the whole of the element.
    bool replaceElement(const QString& name);
    void noteUnsupported(const QString& name);
    void copyAttributes(const QString& element);
    [[nodiscard]] QString resolved(const QString& css) const;
    void packLink(const QString& element, const QString& link);
    /// A picture with no width or height has its own, which librsvg does not know.
    void completeSize(QSizeF own);
    void declareMissingPrefixes();
    void writeSheet(const QString& css);

    SvgPacker& m_packer;
    QString m_path;
    QString m_text;
    QXmlStreamReader m_reader;
    PackedSvg m_result;
    QXmlStreamWriter m_writer;
    std::vector<Element> m_ancestors;
    QString m_rootPrefix;   ///< With its colon.
    QString m_pendingSheet; ///< What was linked before the root began.
    CssVariables m_sheetVariables;
    bool m_hasEnded = false;
};

} // namespace topple::app
