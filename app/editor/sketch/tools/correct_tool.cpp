#include "app/editor/sketch/tools/correct_tool.h"

#include "app/editor/sketch/sheet_units.h"

namespace topple::app {
namespace {

/// Clicks within this many screen pixels are at one place.
constexpr double samePlace = 12;

} // namespace

CorrectTool::CorrectTool(SketchToolContext& toolContext) : SketchTool(toolContext)
{
    connect(&toolContext.builder, &Builder::resultChanged, this, [this] {
        if (m_pointer) {
            lookUnderPointer();
            Q_EMIT this->toolContext().view.hintChanged();
        }
    });
}

QString CorrectTool::hint() const
{
    const std::optional<sketch::Meaning> next = nextMeaning();
    if (!m_guess || !next) {
        return tr("Click what Topple has misread, and it takes its next guess.");
    }
    return tr("Read as: %1. Click for: %2. Right-click for all choices.")
        .arg(m_guess->titleOf(m_guess->meaning()), m_guess->titleOf(*next));
}

QCursor CorrectTool::cursor() const
{
    return nextMeaning() ? Qt::PointingHandCursor : Qt::ArrowCursor;
}

void CorrectTool::move(const Pointer& pointer)
{
    if (QLineF(pointer.at, m_lastClick).length() > samePlace * pointer.pixel) {
        m_rejected.clear();
    }
    m_pointer = pointer;
    lookUnderPointer();
}

void CorrectTool::press(const Pointer& pointer)
{
    move(pointer);
    const std::optional<sketch::Meaning> next = nextMeaning();
    if (const std::optional<PickedGuess> guess = m_guess; guess && next) {
        m_lastClick = pointer.at;
        std::erase(m_rejected, guess->meaning());
        m_rejected.push_back(guess->meaning());
        guess->correct(toolContext().document, *next);
    }
}

void CorrectTool::leave()
{
    m_pointer.reset();
    lookUnderPointer();
}

void CorrectTool::paint(QPainter& painter, double pixel) const
{
    if (m_guess) {
        m_guess->highlight(painter, pixel);
    }
}

void CorrectTool::lookUnderPointer()
{
    m_guess = m_pointer
                  ? PickedGuess::at(toolContext().builder, toSheet(m_pointer->at), m_pointer->pixel)
                  : std::nullopt;
}

/// The likeliest that has not been turned down, or else the one that was longest ago.
std::optional<sketch::Meaning> CorrectTool::nextMeaning() const
{
    if (!m_guess || m_guess->alternatives().empty()) {
        return std::nullopt;
    }
    return std::ranges::min(m_guess->alternatives(), {}, [this](sketch::Meaning meaning) {
        const auto rejected = std::ranges::find(m_rejected, meaning);
        return rejected == m_rejected.end() ? -1 : rejected - m_rejected.begin();
    });
}

} // namespace topple::app
