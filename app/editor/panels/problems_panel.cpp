#include "app/editor/panels/problems_panel.h"

#include "app/document/rule_change.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/formats/game/rule_suggestion.h"
#include "app/wording/build_wording.h"
#include "app/wording/problem_wording.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace topple::app {
namespace {

/// Wraps as if the scroll bar were there: Qt does not lay the rows out again when it appears.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QListWidget& list) : QStyledItemDelegate(&list), m_list(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override
    {
        QStyleOptionViewItem narrow = option;
        narrow.rect = {0, 0, m_list.width() - 2 * m_list.verticalScrollBar()->sizeHint().width(),
                       m_list.height()};
        return {narrow.rect.width(), QStyledItemDelegate::sizeHint(narrow, index).height()};
    }

private:
    QListWidget& m_list;
};

} // namespace

ProblemsPanel::ProblemsPanel(Document& document, const Builder& builder, Checker& checker)
    : m_document(document), m_builder(builder), m_checker(checker), m_list(new QListWidget),
      m_remedies(new QHBoxLayout)
{
    m_list->setObjectName("problems");
    describe(*m_list, tr("Problems"), tr("Click a problem to see where it is"));
    m_list->setWordWrap(true);
    m_list->setItemDelegate(new WrappingDelegate(*m_list));
    m_list->setResizeMode(QListView::Adjust);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->setMinimumHeight(3 * fontMetrics().height());
    m_list->setSpacing(2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addWidget(m_list);
    layout->addLayout(m_remedies);

    addContextMenu(*m_list, std::bind_front(&ProblemsPanel::fillMenu, this));
    connect(&builder, &Builder::resultChanged, this, &ProblemsPanel::showEntries);
    connect(&checker, &Checker::diagnosisChanged, this, &ProblemsPanel::showEntries);
    connect(m_list, &QListWidget::currentRowChanged, this, &ProblemsPanel::showRemedies);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_list, signal, this,
                [this](const QListWidgetItem* item) { goTo(m_list->row(item)); });
    }
    showEntries();
}

void ProblemsPanel::setFileWarnings(const QStringList& warnings)
{
    m_fileWarnings = warnings;
    showEntries();
}

void ProblemsPanel::collect()
{
    m_entries.clear();
    if (const QString failure = m_builder.failure(); !failure.isEmpty()) {
        m_entries.push_back({failure});
    }
    collectBetterRules();
    const editing::Diagnosis diagnosis = m_checker.diagnosis().value_or(editing::Diagnosis{});
    for (const editing::Problem& problem : diagnosis.problems) {
        m_entries.push_back({ProblemWording::of(problem), problem});
    }
    std::vector<Notice> notices;
    if (const sketch::Trace* trace = m_builder.trace()) {
        notices = BuildWording::noticesOf(*trace);
        if (const building::Candidate* current = m_builder.current()) {
            std::ranges::move(BuildWording::noticesOf(*current, *trace),
                              std::back_inserter(notices));
        }
    }
    for (const Notice& notice : notices) {
        auto entry = std::ranges::find(m_entries, notice.message, &Entry::text);
        entry = entry != m_entries.end() ? entry : m_entries.insert(entry, {notice.message});
        if (notice.where) {
            entry->places.push_back(*notice.where);
        }
    }
    for (const QString& warning : m_fileWarnings) {
        m_entries.push_back({warning});
    }
}

void ProblemsPanel::collectBetterRules()
{
    if (m_document.project().storedRules->areEarlier()) {
        const QString name = tr("Use Corrected Rules");
        const auto correct = [this, name] {
            m_document.edit(name, [](Project& project) {
                project.storedRules = project.storedRules->corrected();
            });
        };
        m_entries.push_back({.text = tr("This project has Topple's earlier rules. What stands and "
                                        "wins here may not in the game."),
                             .cure = Cure{name, correct}});
    }
    if (const auto name = RuleSuggestion::nameFor(m_document.level(), m_document.rules())) {
        const auto adopt = [this, name = *name] {
            changeRules(m_document, StoredRules::load(name));
        };
        m_entries.push_back({.text = RuleSuggestion::sentenceFor(*name),
                             .cure = Cure{tr("Use %1 Rules").arg(*name), adopt}});
    }
}

void ProblemsPanel::showEntries()
{
    const QSignalBlocker quiet(m_list);
    collect();
    m_list->clear();
    const QIcon warning = lineIcon("warning");
    const QIcon note = lineIcon("note");
    for (const Entry& entry : m_entries) {
        const int places = static_cast<int>(entry.places.size());
        m_list->addItem(new QListWidgetItem(
            entry.problem && entry.problem->isHarmless() ? note : warning,
            places > 1 ? tr("%1 (%n place(s))", nullptr, places).arg(entry.text) : entry.text));
    }
    if (m_entries.empty()) {
        m_list->addItem(m_checker.diagnosis() ? tr("None") : QString());
        m_list->item(0)->setFlags(Qt::NoItemFlags);
    }
    showRemedies();
}

/// Those of the chosen problem or, before one is chosen, of the first that has any.
void ProblemsPanel::showRemedies()
{
    while (const QLayoutItem* item = m_remedies->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    const int row = m_list->currentRow();
    const auto entry = row >= 0 && row < std::ssize(m_entries)
                           ? m_entries.begin() + row
                           : std::ranges::find_if(
                                 m_entries, [](const Entry& it) { return it.problem || it.cure; });
    if (entry == m_entries.end()) {
        return;
    }
    for (const auto& [name, apply] : curesFor(*entry)) {
        auto* button = new QPushButton(name);
        describe(*button, name, tr("Mends: %1").arg(entry->text));
        connect(button, &QPushButton::clicked, this, apply);
        m_remedies->addWidget(button);
    }
}

std::vector<ProblemsPanel::Cure> ProblemsPanel::curesFor(const Entry& entry)
{
    std::vector<Cure> cures;
    if (entry.cure) {
        cures.push_back(*entry.cure);
    }
    if (entry.problem) {
        const editing::Problem& problem = *entry.problem;
        for (const editing::Remedy remedy : editing::remediesFor(problem.kind)) {
            cures.push_back({ProblemWording::of(remedy),
                             [this, problem, remedy] { m_checker.mend(problem, remedy); }});
        }
    }
    return cures;
}

void ProblemsPanel::fillMenu(QMenu& menu)
{
    const int row = m_list->currentRow();
    if (row < 0 || row >= std::ssize(m_entries)) {
        return;
    }
    // A remedy is for the level as it was when the problem was found.
    connect(m_list->model(), &QAbstractItemModel::modelReset, &menu, &QWidget::close);
    const Entry& entry = m_entries[row];
    if (!entry.places.empty() ||
        (entry.problem && (entry.problem->isOfSlingshot() || !entry.problem->objects.empty()))) {
        menu.addAction(tr("Show Where"), this, [this, row] { goTo(row); });
    }
    for (const auto& [name, apply] : curesFor(entry)) {
        menu.addAction(name, this, apply);
    }
    menu.addSeparator();
    menu.addAction(tr("Copy Text"), this,
                   [text = entry.text] { QGuiApplication::clipboard()->setText(text); });
}

void ProblemsPanel::goTo(int row)
{
    if (row < 0 || row >= std::ssize(m_entries)) {
        return;
    }
    const Entry entry = m_entries[row];
    if (entry.problem && entry.problem->isOfSlingshot()) {
        Q_EMIT slingshotChosen();
    } else if (entry.problem) {
        Q_EMIT objectsChosen(entry.problem->objects);
    } else if (!entry.places.empty()) {
        Q_EMIT placeChosen(entry.places[m_clicks++ % entry.places.size()]);
    }
}

} // namespace topple::app
