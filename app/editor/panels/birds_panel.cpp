#include "app/editor/panels/birds_panel.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/wording/level/plain_names.h"

#include <QListWidget>
#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

namespace topple::app {

using Birds = std::vector<physics::Bird>;

BirdsPanel::BirdsPanel(Document& document)
    : m_document(document), m_list(new QListWidget), m_types(new QMenu(this)),
      m_earlier(makeAction(this, {"bird-earlier", tr("Shoot Earlier"), lineIcon("left")},
                           [this] { moveBy(-1); })),
      m_later(makeAction(this, {"bird-later", tr("Shoot Later"), lineIcon("right")},
                         [this] { moveBy(1); })),
      m_remove(makeAction(this, {"bird-remove", tr("Remove Bird"), lineIcon("delete")}, [this] {
          change(tr("Remove Bird"), [row = m_list->currentRow()](Birds& birds) {
              birds.erase(birds.begin() + row);
              return std::min(row, static_cast<int>(birds.size()) - 1);
          });
      }))
{
    constexpr int iconSide = 26;
    m_list->setObjectName("birds");
    describe(*m_list, tr("Birds"), tr("The birds, first shot first"));
    m_list->setFlow(QListView::LeftToRight);
    m_list->setIconSize({iconSide, iconSide});
    m_list->setGridSize({iconSide + 6, iconSide + 4});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(iconSide + 8);

    QToolBar* bar = makeButtonRow(tr("Bird tools"), this);
    addMenuButton(*bar, lineIcon("add"), tr("Add Bird"), m_types);
    bar->addActions({m_remove, m_earlier, m_later});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->setSpacing(0);
    layout->addWidget(m_list);
    layout->addWidget(bar);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    addContextMenu(*m_list, std::bind_front(&BirdsPanel::fillMenu, this));
    connect(m_list, &QListWidget::currentRowChanged, this, &BirdsPanel::updateActions);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.settings) {
            listTypes();
        }
        if (changes.settings || m_shown != m_document.level().birds) {
            showBirds();
        }
    });
    listTypes();
    showBirds();
}

void BirdsPanel::change(const QString& stepName, const std::function<int(Birds&)>& edit)
{
    int row = -1;
    m_document.edit(stepName, [&](Project& project) {
        row = edit(project.level.birds);
        project.level.areBirdsPinned = true;
    });
    m_list->setCurrentRow(row);
}

void BirdsPanel::moveBy(int places)
{
    change(tr("Reorder Birds"), [places, row = m_list->currentRow()](Birds& birds) {
        std::swap(birds[row], birds[row + places]);
        return row + places;
    });
}

void BirdsPanel::fillMenu(QMenu& menu)
{
    menu.addMenu(m_types);
    if (m_list->currentRow() < 0) {
        return;
    }
    // The solver may cut the queue while the menu is open.
    connect(&m_document, &Document::changed, &menu, &QWidget::close);
    const int row = m_list->currentRow();
    QMenu* others = menu.addMenu(tr("Change To"));
    for (const physics::BirdType& type : m_document.rules().birds) {
        others->addAction(birdIcon(type), plainMenuText(PlainNames::bird(type.name)), this,
                          [this, row, name = type.name] {
                              change(tr("Change Bird"), [&](Birds& birds) {
                                  birds[row].type = name;
                                  return row;
                              });
                          });
    }
    menu.addAction(lineIcon("duplicate"), tr("Duplicate"), this, [this, row] {
        change(tr("Add Bird"), [row](Birds& birds) {
            const physics::Bird twin = birds[row];
            birds.insert(birds.begin() + row, twin);
            return row + 1;
        });
    });
    app::addActions(menu, {nullptr, m_earlier, m_later, nullptr, m_remove});
}

void BirdsPanel::listTypes()
{
    m_types->clear();
    m_types->setToolTipsVisible(true);
    for (const physics::BirdType& type : m_document.rules().birds) {
        const QString name = QString::fromStdString(type.name);
        QAction* action = makeAction(m_types,
                                     {"add-bird",
                                      plainMenuText(PlainNames::bird(type.name)),
                                      birdIcon(type),
                                      {},
                                      PlainNames::of(type.power)},
                                     [this, bird = physics::Bird{type.name}] {
                                         change(tr("Add Bird"), [&](Birds& birds) {
                                             birds.push_back(bird);
                                             return static_cast<int>(birds.size()) - 1;
                                         });
                                     });
        action->setObjectName("add-" + name);
        m_types->addAction(action);
    }
}

void BirdsPanel::showBirds()
{
    m_shown = m_document.level().birds;
    m_list->clear();
    for (const physics::Bird& bird : m_shown) {
        const physics::BirdType* type = physics::findNamed(m_document.rules().birds, bird.type);
        auto* item = new QListWidgetItem(type != nullptr ? birdIcon(*type) : lineIcon("warning"),
                                         {}, m_list);
        const QString name = PlainNames::bird(bird.type);
        const QString power =
            type != nullptr ? PlainNames::of(type->power) : tr("The rules have no such bird");
        item->setToolTip(plainTip(name + '\n' + power));
        item->setData(Qt::AccessibleTextRole, name);
    }
    m_list->setCurrentRow(m_list->count() - 1);
    updateActions();
}

void BirdsPanel::updateActions()
{
    const int row = m_list->currentRow();
    m_remove->setEnabled(row >= 0);
    m_earlier->setEnabled(row > 0);
    m_later->setEnabled(row >= 0 && row + 1 < m_list->count());
}

} // namespace topple::app
