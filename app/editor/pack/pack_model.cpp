#include "app/editor/pack/pack_model.h"

#include "app/editor/common/controls.h"
#include "app/wording/challenge_wording.h"
#include "app/wording/level/level_wording.h"
#include "app/wording/pack_wording.h"
#include "app/wording/problem_wording.h"

#include <algorithm>

namespace topple::app {

PackModel::PackModel(Document& document, const PackSurvey& survey)
    : m_document(document), m_survey(survey), m_pack(document.pack())
{
    connect(&document, &Document::packChanged, this, &PackModel::followPack);
    connect(&document, &Document::levelChanged, this, [this](int row) {
        m_pack.levels[row] = m_document.pack().levels[row];
        refresh(row);
    });
    connect(&survey, &PackSurvey::findingsChanged, this,
            [this](LevelId level) { refresh(rowOfLevel(level)); });
}

void PackModel::followPack()
{
    const Pack& pack = m_document.pack();
    if (std::ranges::equal(pack.levels, m_pack.levels, {}, &PackLevel::id, &PackLevel::id)) {
        m_pack = pack;
        Q_EMIT dataChanged(index(0), index(rowCount() - 1));
    } else {
        beginResetModel();
        m_pack = pack;
        endResetModel();
    }
}

void PackModel::refresh(int row)
{
    if (row >= 0) {
        Q_EMIT dataChanged(index(row), index(row));
    }
}

LevelFindings PackModel::findingsAt(int row) const
{
    return m_survey.findingsOf(levelAt(row).id);
}

QString PackModel::verdictAt(int row) const
{
    const PackLevel& level = levelAt(row);
    if (level.isDamaged()) {
        return tr("Damaged");
    }
    if (level.outline->level.objects.empty() && !level.outline->isLevelStale) {
        return tr("Empty");
    }
    const std::optional<editing::Diagnosis> diagnosis = findingsAt(row).diagnosis;
    return diagnosis ? LevelWording::of(diagnosis->verdict) : QString();
}

QString PackModel::difficultyAt(int row) const
{
    const std::optional<analysis::Challenge> challenge = findingsAt(row).challenge;
    return challenge && !levelAt(row).isDamaged() && !levelAt(row).outline->level.objects.empty()
               ? ChallengeWording::gradeOf(*challenge)
               : QString();
}

QString PackModel::descriptionAt(int row) const
{
    const PackLevel& level = levelAt(row);
    if (level.isDamaged()) {
        return PackWording::damageOf(level.name, level.damage) + '\n' +
               tr("It stays in the file as it is, unless you delete it.");
    }
    QStringList lines{m_pack.titleOf(row), LevelWording::contentsOf(level.outline->level)};
    const LevelFindings findings = findingsAt(row);
    if (findings.diagnosis) {
        for (const editing::Problem& problem : findings.diagnosis->problems) {
            lines << ProblemWording::of(problem);
        }
    }
    if (findings.challenge && findings.challenge->grade) {
        lines << ChallengeWording::reasonOf(*findings.challenge);
    }
    return lines.join('\n');
}

int PackModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_pack.size();
}

QVariant PackModel::data(const QModelIndex& index, int role) const
{
    const int row = index.row();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return m_pack.titleOf(row);
    case Qt::ToolTipRole:
        return plainTip(descriptionAt(row));
    case Qt::AccessibleDescriptionRole:
        return QStringList{verdictAt(row), difficultyAt(row)}.join('\n').trimmed();
    default:
        return {};
    }
}

Qt::ItemFlags PackModel::flags(const QModelIndex& index) const
{
    // A damaged level's name is among the bytes that are kept as they are.
    return QAbstractListModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && !levelAt(index.row()).isDamaged());
}

bool PackModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QString name = PackLevel::tidyName(value.toString());
    if (role != Qt::EditRole || name.isEmpty() || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    m_document.editPack(tr("Rename Level"),
                        [&](Pack& pack) { pack.levels[index.row()].name = name; });
    return true;
}

} // namespace topple::app
