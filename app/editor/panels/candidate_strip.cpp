#include "app/editor/panels/candidate_strip.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/controls.h"
#include "app/render/level_picture.h"
#include "app/wording/build_wording.h"
#include "app/wording/level/level_wording.h"

#include <QPainter>

namespace topple::app {
namespace {

constexpr QSize thumbnailSize(90, 72);

} // namespace

CandidateStrip::CandidateStrip(const Document& document, Builder& builder)
    : m_document(document), m_builder(builder)
{
    setObjectName("candidates");
    describe(*this, tr("Candidates"),
             tr("Other ways to build the structure that you last drew or selected. The percentage "
                "is how much each resembles your ink."));
    setFlow(LeftToRight);
    setIconSize(thumbnailSize);
    setSpacing(4);
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(thumbnailSize.height() + 16);
    viewport()->setBackgroundRole(QPalette::Window);
    onSchemeChange(*this, [this] { paintThumbnails(); });
    connect(&builder, &Builder::resultChanged, this, &CandidateStrip::showCandidates);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            m_builder.choose(row);
        }
    });
}

void CandidateStrip::showCandidates()
{
    const building::Build* build = m_builder.build();
    // The old ones stay, inert, for the moment that the new ones take: the strip must not flicker.
    const bool isWaiting = build == nullptr && m_builder.isBusy();
    const QSignalBlocker quiet(this);
    setAttribute(Qt::WA_TransparentForMouseEvents, isWaiting);
    if (isWaiting) {
        setCurrentRow(-1);
        return;
    }
    std::vector<building::Candidate> candidates;
    for (std::size_t index = 0; build != nullptr && index < build->candidates.size(); ++index) {
        candidates.push_back(
            layout::narrowedTo(build->focus, build->candidates[index], m_document.rules()));
    }
    m_isHeld =
        std::ranges::any_of(candidates,
                            [this](const building::Candidate& candidate) {
                                return !building::HandEdits({candidate.level, candidate.memory},
                                                            m_document.rules())
                                            .isEmpty();
                            }) ||
        (m_document.hasHandEdits() && !m_document.project().frame &&
         !m_document.drawing().isEmpty());
    if (m_isHeld ||
        (!candidates.empty() && candidates.front().level.count(physics::ObjectKind::Block) == 0)) {
        candidates.clear();
    }
    std::vector<physics::Level> levels;
    std::ranges::transform(candidates, std::back_inserter(levels), &building::Candidate::level);
    if (levels != m_shownLevels) {
        m_shownLevels = levels;
        clear();
        showThumbnails(candidates);
    }
    setCurrentRow(count() == 0 ? -1 : m_builder.indexInUse().value_or(-1));
    viewport()->update();
}

void CandidateStrip::showThumbnails(const std::vector<building::Candidate>& candidates)
{
    QPixmap blank(thumbnailSize);
    blank.fill(palette().color(QPalette::Midlight));
    for (const building::Candidate& candidate : candidates) {
        const int props = candidate.props;
        QStringList lines{
            BuildWording::titleOf(candidate, candidates),
            tr("%1% alike").arg(qRound(100 * candidate.resemblance)),
            tr("%n block(s)", nullptr, candidate.level.count(physics::ObjectKind::Block))};
        if (props > 0) {
            lines << tr("%n prop(s)", nullptr, props);
        }
        auto* item = new QListWidgetItem(blank, lines.join('\n'), this);
        item->setToolTip(plainTip(LevelWording::contentsOf(candidate.level)));
    }
    paintThumbnails();
}

void CandidateStrip::paintThumbnails()
{
    m_thumbnails.start([this, levels = m_shownLevels, rules = m_document.project().storedRules,
                        ratio = devicePixelRatioF(), lighting = canvasColours().lighting](
                           const BackgroundTask::Channel& channel) {
        for (int row = 0; row < std::ssize(levels) && !channel.stop.stop_requested(); ++row) {
            QImage image = renderImage(levels[row], rules->rules,
                                       {thumbnailSize * ratio, PictureView::Objects, lighting});
            image.setDevicePixelRatio(ratio);
            channel.send([this, row, image] {
                QIcon icon(QPixmap::fromImage(image));
                icon.addPixmap(QPixmap::fromImage(image), QIcon::Selected);
                item(row)->setIcon(icon);
            });
        }
        return nullptr;
    });
}

void CandidateStrip::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() == 0) {

        QPainter painter(viewport());
        painter.setOpacity(0.6);
        painter.drawText(
            viewport()->rect().adjusted(12, 0, -12, 0),
            m_isHeld
                ? tr("Your edits hold this structure as it is, and new strokes are built around "
                     "them. For other candidates, right-click it and discard its hand edits.")
                : tr("Other ways to build your sketch will appear here."),
            QTextOption(Qt::AlignCenter));
    }
}

} // namespace topple::app
