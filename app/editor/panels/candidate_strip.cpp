#include "app/editor/panels/candidate_strip.h"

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
    describe(
        *this, tr("Candidates"),
        tr("Other ways to build the sketch. The percentage is how much each resembles your ink."));
    setFlow(LeftToRight);
    setIconSize(thumbnailSize);
    setSpacing(4);
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(thumbnailSize.height() + 16);
    viewport()->setBackgroundRole(QPalette::Window);
    connect(&builder, &Builder::resultChanged, this, &CandidateStrip::showCandidates);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            m_builder.choose(row);
        }
    });
}

void CandidateStrip::showCandidates()
{
    const building::Build* build = m_document.hasHandEdits() ? nullptr : m_builder.build();
    // The old ones stay, inert, for the moment that the new ones take: the strip must not flicker.
    const bool isWaiting = build == nullptr && m_builder.isBusy() && !m_document.hasHandEdits();
    const QSignalBlocker quiet(this);
    setAttribute(Qt::WA_TransparentForMouseEvents, isWaiting);
    if (isWaiting) {
        setCurrentRow(-1);
        return;
    }
    std::vector<physics::Level> levels;
    for (const building::Candidate& candidate :
         build != nullptr ? build->candidates : std::vector<building::Candidate>{}) {
        levels.push_back(candidate.level);
    }
    if (levels != m_shownLevels) {
        m_shownLevels = levels;
        clear();
        m_thumbnails.cancel();
        if (build != nullptr) {
            showThumbnails(*build);
        }
    }
    const auto inUse =
        std::ranges::find(levels, m_document.level().objects, &physics::Level::objects);
    setCurrentRow(inUse == levels.end() ? -1 : static_cast<int>(inUse - levels.begin()));
    viewport()->update();
}

void CandidateStrip::showThumbnails(const building::Build& build)
{
    QPixmap blank(thumbnailSize);
    blank.fill(palette().color(QPalette::Midlight));
    for (const building::Candidate& candidate : build.candidates) {
        const int props = candidate.props;
        QStringList lines{
            BuildWording::titleOf(candidate, build.candidates),
            tr("%1% alike").arg(qRound(100 * candidate.resemblance)),
            tr("%n block(s)", nullptr, candidate.level.count(physics::ObjectKind::Block))};
        if (props > 0) {
            lines << tr("%n prop(s)", nullptr, props);
        }
        auto* item = new QListWidgetItem(blank, lines.join('\n'), this);
        item->setToolTip(plainTip(LevelWording::contentsOf(candidate.level)));
    }
    m_thumbnails.start([this, levels = m_shownLevels, rules = m_document.project().storedRules,
                        ratio = devicePixelRatioF()](const BackgroundTask::Channel& channel) {
        for (int row = 0; row < std::ssize(levels) && !channel.stop.stop_requested(); ++row) {
            QImage image = renderImage(levels[row], rules->rules,
                                       {thumbnailSize * ratio, PictureView::Objects});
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
        const bool isHeld = m_document.hasHandEdits() && !m_document.drawing().isEmpty();
        QPainter painter(viewport());
        painter.setOpacity(0.6);
        painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0),
                         isHeld ? tr("Your edits hold the level at this size, and new strokes are "
                                     "built around them. "
                                     "For other candidates, choose Level ▸ Discard Hand Edits.")
                                : tr("Other ways to build your sketch will appear here."),
                         QTextOption(Qt::AlignCenter));
    }
}

} // namespace topple::app
