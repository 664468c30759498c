#include "app/editor/generating/tables_dialog.h"

#include "app/document/own_learning.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/generating/fitness_plot.h"
#include "app/formats/generation/tables_file.h"
#include "app/wording/method_wording.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTabWidget>
#include <QTableWidget>

#include <set>

namespace topple::app {
namespace {

class WeightDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override
    {
        QDoubleSpinBox* field = makeNumberField("weight", 0, TablesFile::heaviestWeight, 4, 0.01);
        field->setParent(parent);
        return field;
    }
};

/// Numerals in the order of their values.
QStringList inReadingOrder(const std::set<std::string>& names)
{
    QStringList list;
    for (const std::string& name : names) {
        list << QString::fromStdString(name);
    }
    std::ranges::stable_sort(list, {}, [](const QString& name) { return name.toInt(); });
    return list;
}

} // namespace

TablesDialog::TablesDialog(SeriesRequest wish, QWidget* parent)
    : QDialog(parent), m_request(std::move(wish)), m_pages(new QTabWidget), m_plot(new PlotView),
      m_train(makeButton(
          {"train-tables", tr("Train"), {}, {}, tr("Learns the tables by the method's own rule")},
          [this] { m_training.isRunning() ? m_training.cancel() : train(); }))
{
    setWindowTitle(tr("Tables"));
    setObjectName("tables");
    resize(680, 600);
    m_plot->hide();
    m_train->setEnabled(m_request.method->train != nullptr);
    QPushButton* use = makeButton({"use-tables", tr("Use These")}, [this] { accept(); });
    QHBoxLayout* buttons =
        rowOf({m_train, makeButton({"load-tables", tr("Load…")}, [this] { load(); }),
               makeButton({"save-tables", tr("Save…")}, [this] { save(); })});
    buttons->addStretch();
    buttons->addLayout(rowOf(
        {makeButton({"own-tables", tr("Use None"), {}, {}, tr("Leaves the tables to the method")},
                    [this] {
                        m_training.cancel();
                        m_pages->clear();
                        m_request.tables.clear();
                        accept();
                    }),
         use, makeButton({"close-tables", tr("Cancel")}, [this] { reject(); })}));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        makeLabel(tr("Double-click a number to change it. A column need not add up to 1.")));
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_plot);
    layout->addLayout(buttons);
    use->setDefault(true);

    connect(&m_training, &BackgroundTask::runningChanged, this,
            [this] { m_train->setText(m_training.isRunning() ? tr("Stop") : tr("Train")); });
    connect(&m_training, &BackgroundTask::failed, this, [this](const QString& cause) {
        showError(this, tr("The tables were not trained."), cause);
    });
    showTables(m_request.tables.empty()
                   ? procedural::blankTables(*m_request.method,
                                             m_request.requestFor(m_request.groups.front()))
                   : m_request.tables);
}

void TablesDialog::showTables(procedural::Tables tables)
{
    while (m_pages->count() > 0) {
        delete m_pages->widget(0);
    }
    m_request.tables = std::move(tables);
    for (auto& [name, table] : m_request.tables) {
        m_pages->addTab(pageFor(table),
                        plainMenuText(MethodWording::tableHeading(name, m_request.rules->rules)));
    }
}

QWidget* TablesDialog::pageFor(procedural::Table& table)
{
    std::set<std::string> columnNames;
    std::set<std::string> rowNames;
    for (const auto& [name, column] : table) {
        columnNames.insert(name);
        for (const auto& [row, weight] : column) {
            rowNames.insert(row);
        }
    }
    const QStringList columns = inReadingOrder(columnNames);
    const QStringList rows = inReadingOrder(rowNames);
    auto* grid = new QTableWidget(static_cast<int>(rows.size()), static_cast<int>(columns.size()));
    grid->setItemDelegate(new WeightDelegate(grid));
    const auto headingsOf = [this](QStringList names) {
        for (QString& name : names) {
            name = MethodWording::tableHeading(name.toStdString(), m_request.rules->rules);
        }
        return names;
    };
    grid->setHorizontalHeaderLabels(headingsOf(columns));
    grid->setVerticalHeaderLabels(headingsOf(rows));
    const auto weightAt = [&table, rows, columns](int row, int column) -> double& {
        return table[columns[column].toStdString()][rows[row].toStdString()];
    };
    for (int cell = 0; cell < rows.size() * columns.size(); ++cell) {
        const auto [row, column] = std::div(cell, grid->columnCount());
        auto* item = new QTableWidgetItem;
        item->setData(Qt::EditRole, weightAt(row, column));
        grid->setItem(row, column, item);
    }
    connect(grid, &QTableWidget::itemChanged, grid, [weightAt](const QTableWidgetItem* item) {
        weightAt(item->row(), item->column()) = item->data(Qt::EditRole).toDouble();
    });
    return grid;
}

void TablesDialog::train()
{
    m_generations.clear();
    m_training.start([this, wish = m_request](const BackgroundTask::Channel& channel) {
        procedural::Request request = wish.requestFor(wish.groups.front());
        request.stop = channel.stop;
        request.model = OwnLearning::model();
        request.onGeneration = [&](const procedural::Generation& generation) {
            channel.send([this, generation] {
                m_generations.push_back(generation);
                showFitness(*m_plot, m_generations, *m_request.method);
            });
        };
        return [this, tables = procedural::trainTables(*wish.method, request, wish.seed)] {
            showTables(tables);
        };
    });
}

void TablesDialog::load()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Load Tables"), {}, tr("Tables (*.json)"));
    try {
        if (!path.isEmpty()) {
            StoredTables stored = TablesFile::load(path, *m_request.method, m_request.rules->rules);
            m_training.cancel();
            m_request.values = std::move(stored.values);
            showTables(std::move(stored.tables));
        }
    } catch (const FileError& error) {
        showError(this, tr("The tables could not be loaded."), error.message());
    }
}

void TablesDialog::save()
{
    const QString path = askWhereToSave(this, tr("Save Tables"),
                                        QString::fromUtf8(m_request.method->name) + "-tables.json",
                                        tr("Tables (*.json)"));
    try {
        if (!path.isEmpty()) {
            const FileContent file{
                path, TablesFile::bytesOf(*m_request.method, {m_request.values, m_request.tables})};
            // What could not be loaded again, such as a column of noughts, is refused now.
            std::ignore = TablesFile::parse(file, *m_request.method, m_request.rules->rules);
            Files::write({file});
        }
    } catch (const FileError& error) {
        showError(this, tr("The tables were not saved."), error.message());
    }
}

} // namespace topple::app
