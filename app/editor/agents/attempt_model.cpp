#include "app/editor/agents/attempt_model.h"

#include <QFont>
#include <QLocale>

#include <algorithm>

namespace topple::app {
namespace {

QVariant alignmentOfColumn(int column)
{
    const bool isText = column == AttemptModel::Level || column == AttemptModel::Result;
    return (Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

/// As for stars: fewer birds, and then more points.
bool isBetterWin(const serving::Attempt& first, const serving::Attempt& second)
{
    return std::pair(first.shots.size(), -first.score) <
           std::pair(second.shots.size(), -second.score);
}

} // namespace

void AttemptModel::add(const HostedAttempt& attempt)
{
    const bool isWin = attempt.play.outcome == physics::Outcome::Won;
    const bool isBest = isWin && displaceBest(attempt);
    m_wins += isWin ? 1 : 0;
    beginInsertRows({}, 0, 0);
    m_rows.push_front({++m_attempts, attempt, isBest});
    endInsertRows();
    dropOldRows();
}

void AttemptModel::clear()
{
    beginResetModel();
    m_rows.clear();
    m_attempts = m_wins = m_held = 0;
    endResetModel();
}

bool AttemptModel::displaceBest(const HostedAttempt& win)
{
    const auto best = std::ranges::find_if(
        m_rows, [&](const Row& row) { return row.isBest && row.attempt.level.id == win.level.id; });
    if (best == m_rows.end()) {
        return true;
    }
    // A win of the level as it was before an edit counts for nothing.
    if (best->attempt.level.project == win.level.project &&
        !isBetterWin(win.play, best->attempt.play)) {
        return false;
    }
    best->isBest = false;
    const int row = static_cast<int>(best - m_rows.begin());
    Q_EMIT dataChanged(index(row, 0), index(row, ColumnCount - 1));
    return true;
}

void AttemptModel::dropOldRows()
{
    for (int row = rowCount({}) - 1; row >= mostRecent; --row) {
        if (!m_rows[row].isBest && m_rows[row].number != m_held) {
            beginRemoveRows({}, row, row);
            m_rows.erase(m_rows.begin() + row);
            endRemoveRows();
        }
    }
}

int AttemptModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int AttemptModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant AttemptModel::data(const QModelIndex& index, int role) const
{
    const Row& row = at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(row, index.column());
    case Qt::TextAlignmentRole:
        return alignmentOfColumn(index.column());
    case Qt::FontRole: {
        QFont font;
        font.setBold(row.isBest);
        return font;
    }
    case isBestRole:
        return row.isBest;
    default:
        return {};
    }
}

QVariant AttemptModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role == Qt::TextAlignmentRole) {
        return alignmentOfColumn(section);
    }
    const QStringList titles{tr("No."), tr("Level"), tr("Result"), tr("Birds"), tr("Score")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

QString AttemptModel::textOf(const Row& row, int column)
{
    const serving::Attempt& play = row.attempt.play;
    switch (column) {
    case Number:
        return QString::number(row.number);
    case Level:
        return row.attempt.level.title;
    case Result:
        if (play.outcome == physics::Outcome::Open) {
            return tr("Unfinished");
        }
        return play.outcome == physics::Outcome::Won ? tr("Win") : tr("Loss");
    case Birds:
        return QString::number(play.shots.size());
    default:
        return QLocale().toString(play.score);
    }
}

} // namespace topple::app
