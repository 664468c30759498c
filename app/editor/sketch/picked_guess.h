#pragma once

#include "app/document/builder.h"

#include <QCoreApplication>

class QPainter;

namespace topple::app {

/// What Topple took something on the sheet for: a figure, or a region between blocks, which is
/// either a room or a block itself. It keeps the trace that it came from.
class PickedGuess {
    Q_DECLARE_TR_FUNCTIONS(PickedGuess)

public:
    /// The one under the pointer. `pixel` is the size of a screen pixel on the sheet.
    [[nodiscard]] static std::optional<PickedGuess> at(const Builder& builder, sketch::Point point,
                                                       double pixel);

    [[nodiscard]] sketch::Meaning meaning() const { return m_meaning; }
    /// The likeliest first.
    [[nodiscard]] const std::vector<sketch::Meaning>& alternatives() const
    {
        return m_alternatives;
    }
    [[nodiscard]] QString titleOf(sketch::Meaning meaning) const;

    /// Gives it another meaning, as one undo step.
    void correct(Document& document, sketch::Meaning meaning) const;
    void highlight(QPainter& painter, double pixel) const;

private:
    [[nodiscard]] static std::optional<PickedGuess> ofRegionAt(const sketch::Trace& trace,
                                                               sketch::Point point);

    std::shared_ptr<const sketch::Trace> m_trace;
    const sketch::Figure* m_figure = nullptr; ///< In the trace. Null for a region.
    sketch::Point m_point;
    sketch::Ring m_outline;
    sketch::Meaning m_meaning = sketch::Meaning::Frame;
    std::vector<sketch::Meaning> m_alternatives;
};

} // namespace topple::app
