#pragma once

#include "app/document/agent_host.h"

#include <QAbstractTableModel>

#include <deque>

namespace topple::app {

/// Agents' attempts, the newest first. Old ones go, except each level's best win and the one that
/// is held, so that it stays small however long agents play.
class AttemptModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int mostRecent = 200;
    /// Whether the row is its level's best win.
    static constexpr int isBestRole = Qt::UserRole;
    enum Column : std::uint8_t { Number, Level, Result, Birds, Score, ColumnCount };

    struct Row {
        qint64 number = 0; ///< From 1.
        HostedAttempt attempt;
        bool isBest = false;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void add(const HostedAttempt& attempt);
    void clear();
    /// The attempt with this number stays, until another is held.
    void hold(qint64 number) { m_held = number; }

    [[nodiscard]] const Row& at(int row) const { return m_rows[row]; }
    // These count those that have gone too.
    [[nodiscard]] qint64 attempts() const { return m_attempts; }
    [[nodiscard]] qint64 wins() const { return m_wins; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    /// Returns whether the win is now its level's best.
    [[nodiscard]] bool displaceBest(const HostedAttempt& win);
    void dropOldRows();
    [[nodiscard]] static QString textOf(const Row& row, int column);

    std::deque<Row> m_rows;
    qint64 m_attempts = 0;
    qint64 m_wins = 0;
    qint64 m_held = 0;
};

} // namespace topple::app
