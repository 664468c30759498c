#pragma once

#include "app/document/pack_survey.h"

#include <QAbstractListModel>

namespace topple::app {

/// A document's pack as a list. To edit an item is to rename its level.
class PackModel : public QAbstractListModel {
    Q_OBJECT

public:
    PackModel(Document& document, const PackSurvey& survey);

    [[nodiscard]] const PackLevel& levelAt(int row) const { return m_pack.levels[row]; }
    [[nodiscard]] int rowOfLevel(LevelId level) const { return m_pack.indexOf(level); }
    [[nodiscard]] bool isOpen(int row) const { return levelAt(row).id == m_document.currentId(); }
    [[nodiscard]] LevelFindings findingsAt(int row) const;
    // In a word or two; empty while that is not known.
    [[nodiscard]] QString verdictAt(int row) const;
    [[nodiscard]] QString difficultyAt(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void followPack();
    void refresh(int row);
    [[nodiscard]] QString descriptionAt(int row) const;

    Document& m_document;
    const PackSurvey& m_survey;
    Pack m_pack; ///< The document tells of a change after it, and a model must do so before.
};

} // namespace topple::app
