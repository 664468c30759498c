#include "app/editor/sketch/colour_legend.h"

#include "app/document/builder.h"
#include "app/document/document.h"
#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/wording/level/level_wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace topple::app {
namespace {

constexpr int chipSide = 20;

struct LegendRow {
    QList<QColor> colours;
    qreal rounding; ///< Of the chips' corners, in percent.
    QString drawn;
    QIcon icon;
    QString built;
};

QLabel* labelShowing(const QPixmap& pixmap)
{
    QLabel* label = makeLabel();
    label->setPixmap(pixmap);
    return label;
}

QPixmap chipsOf(const LegendRow& row, qreal pixelRatio)
{
    QPixmap chips(QSize(chipSide * static_cast<int>(row.colours.size()), chipSide) * pixelRatio);
    chips.setDevicePixelRatio(pixelRatio);
    chips.fill(Qt::transparent);
    QPainter painter(&chips);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const QColor& colour : row.colours) {
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(1, 1, chipSide - 2, chipSide - 2), row.rounding,
                                row.rounding, Qt::RelativeSize);
        painter.translate(chipSide, 0);
    }
    return chips;
}

bool isInColour(const sketch::Picture& picture)
{
    return !picture.photo->colour.rgba.empty();
}

} // namespace

ColourLegend::ColourLegend(Document& document, const Builder& builder)
    : m_document(document), m_builder(builder),
      m_switch(new QCheckBox(tr("Colour means material"))), m_table(createTable()),
      m_note(makeLabel(tr("This drawing is in one pen, so it has no colours.")))
{
    m_switch->setObjectName("reads-colours");
    describe(*m_switch, m_switch->text(), tr("Off, a picture gives only shapes"));
    m_note->setObjectName("one-pen");
    QSizePolicy keepsItsPlace = m_note->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    m_note->setSizePolicy(keepsItsPlace);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_switch);
    layout->addWidget(m_table);
    layout->addWidget(m_note);
    connect(m_switch, &QCheckBox::clicked, this, &ColourLegend::setReadsColours);
    connect(&document, &Document::changed, this, &ColourLegend::follow);
    connect(&builder, &Builder::resultChanged, this, &ColourLegend::follow);
    follow();
}

void ColourLegend::addTo(QToolBar& bar, Document& document, const Builder& builder)
{
    auto* menu = new QMenu(&bar);
    auto* content = new QWidgetAction(menu);
    menu->addAction(content);
    addMenuButton(bar, lineIcon("colours"), tr("Colours"), menu)->setObjectName("colours");
    QAction* button = bar.actions().constLast();
    // The legend is made when it is first needed, as its art would slow the start.
    const auto offer = [&document, &builder, button, content] {
        const bool isNeeded = std::ranges::any_of(document.drawing().pictures, isInColour);
        if (isNeeded && content->defaultWidget() == nullptr) {
            auto* owner = qobject_cast<QMenu*>(content->parent());
            owner->removeAction(content);
            content->setDefaultWidget(new ColourLegend(document, builder));
            owner->addAction(content);
        }
        button->setVisible(isNeeded);
    };
    connect(&document, &Document::changed, menu, offer);
    offer();
}

QWidget* ColourLegend::createTable()
{
    using physics::ObjectKind;
    constexpr qreal square = 25;
    constexpr qreal round = 100;
    constexpr QColor brown(0x8B, 0x5A, 0x2B);
    constexpr QColor green(0x4C, 0xB0, 0x3A);

    const physics::RuleSet& rules = m_document.rules();
    const auto material = [](const QList<QColor>& colours, const QString& drawn, const char* name) {
        return LegendRow{colours, square, drawn, materialIcon(name),
                         LevelWording::materialName(name)};
    };
    const std::array rows{
        material({brown, {0xF0, 0x8A, 0x24}, {0xF5, 0xD0, 0x30}}, tr("Brown, orange, yellow"),
                 "wood"),
        material({{0x90, 0x90, 0x90}}, tr("Grey"), "stone"),
        material({{0x8E, 0xD2, 0xF5}}, tr("Light blue"), "ice"),
        LegendRow{{green, {0xF7, 0x9A, 0xC0}},
                  round,
                  tr("Green or pink rounds"),
                  objectIcon({.kind = ObjectKind::Pig, .type = rules.pigs.back().name}, rules),
                  tr("Pigs")},
        LegendRow{{{0xDC, 0x28, 0x28}},
                  square,
                  tr("Red boxes"),
                  objectIcon({.kind = ObjectKind::Tnt}, rules),
                  tr("TNT")},
        LegendRow{{green, brown},
                  square,
                  tr("Grass or earth under things"),
                  objectIcon({.kind = ObjectKind::Platform}, rules),
                  tr("Terrain")},
    };
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins({});
    int line = 0;
    for (const LegendRow& row : rows) {
        grid->addWidget(labelShowing(chipsOf(row, devicePixelRatioF())), line, 0);
        grid->addWidget(makeLabel(row.drawn), line, 1);
        grid->addWidget(labelShowing(row.icon.pixmap(chipSide)), line, 2);
        grid->addWidget(makeLabel(row.built), line++, 3);
    }
    return table;
}

void ColourLegend::setReadsColours(bool reads)
{
    m_document.editSketch(reads ? tr("Read Colours") : tr("Ignore Colours"),
                          [reads](sketch::Drawing& drawing) {
                              for (sketch::Picture& picture : drawing.pictures) {
                                  picture.readsColours = reads;
                              }
                          });
}

void ColourLegend::follow()
{
    const bool reads =
        std::ranges::any_of(m_document.drawing().pictures, [](const sketch::Picture& it) {
            return isInColour(it) && it.readsColours;
        });
    const sketch::Trace* trace = m_builder.trace();
    m_switch->setChecked(reads);
    m_table->setEnabled(reads);
    m_note->setVisible(reads && trace != nullptr && !trace->failure && !trace->hasColours);
}

} // namespace topple::app
