#include "app/editor/pack/level_list.h"
#include "app/editor/sketch/samples.h"
#include "app/editor/window/file_actions.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/pack_writer.h"
#include "tests/support/dice.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QMessageBox>
#include <QSettings>
#include <QSlider>
#include <QTimer>

namespace topple::testing {
namespace {

/// Does anything that the window offers, without waiting for any result.
class Monkey {
public:
    explicit Monkey(Dice& dice) : m_dice(dice)
    {
        m_editor.workspace().playtester.setAutomatic(true);
        // If it lets agents play, it must not take their usual port.
        QSettings().setValue("agents/port", 0);
        answerNextDialog();
        // A button's menu runs an event loop until it is dismissed.
        m_menuCloser.callOnTimeout([] {
            if (QWidget* menu = QApplication::activePopupWidget()) {
                menu->close();
            }
        });
        m_menuCloser.start(20);
        if (m_dice.chance(0.7)) {
            m_editor.window().files().open(pick(app::samples()).path);
        }
    }

    [[nodiscard]] app::Document& document() { return m_editor.document(); }

    void act()
    {
        constexpr std::array deeds{&Monkey::triggerAnAction,
                                   &Monkey::triggerAnAction,
                                   &Monkey::drag,
                                   &Monkey::drag,
                                   &Monkey::drawABox,
                                   &Monkey::pressAKey,
                                   &Monkey::useAControl,
                                   &Monkey::useAControl,
                                   &Monkey::changeThePack,
                                   &Monkey::dragALevel,
                                   &Monkey::undoOrRedo,
                                   &Monkey::changeMode};
        std::invoke(pick(deeds), this);
        QTest::qWait(m_dice.chance(0.1) ? m_dice.whole(10, 120) : 0);
    }

    /// As a user does who discards the changes. Work may still be running.
    [[nodiscard]] bool close()
    {
        m_isClosing = true;
        return m_editor.window().close();
    }

private:
    template <typename Items>
    typename Items::value_type pick(const Items& items)
    {
        return items[m_dice.whole(0, static_cast<int>(items.size()) - 1)];
    }

    /// Null if none is in use.
    template <typename Control>
    Control* anyUsable()
    {
        QList<Control*> controls = m_editor.window().findChildren<Control*>();
        controls.removeIf([](const Control* it) { return !it->isVisible() || !it->isEnabled(); });
        return controls.empty() ? nullptr : pick(controls);
    }

    void answerNextDialog()
    {
        m_editor.expectDialog([this](QDialog& dialog) {
            answerNextDialog();
            const auto* box = qobject_cast<QMessageBox*>(&dialog);
            if (box == nullptr) {
                dialog.reject();
                return;
            }
            (m_isClosing ? box->buttons().at(1) : pick(box->buttons()))->click();
        });
    }

    void triggerAnAction()
    {
        QAction* action = pick(m_editor.window().findChildren<QAction*>());
        if (!QStringList{"quit", "close", "new-window"}.contains(action->objectName())) {
            action->trigger();
        }
    }

    void drag()
    {
        if (auto* view = anyUsable<app::Canvas>()) {
            QList<QPoint> path(m_dice.whole(1, 4));
            for (QPoint& point : path) {
                point.setX(m_dice.whole(0, view->width()));
                point.setY(m_dice.whole(0, view->height()));
            }
            EditorDriver::drag(*view, path,
                               m_dice.chance(0.2) ? Qt::ShiftModifier : Qt::NoModifier);
        }
    }

    void drawABox()
    {
        m_editor.press(Qt::Key_P);
        const std::array sides{m_dice.whole(10, 300), m_dice.whole(50, 400), m_dice.whole(15, 140),
                               m_dice.whole(15, 110)};
        if (m_editor.sketchView().isVisible()) {
            m_editor.drawBox({sides[0], sides[1], sides[2], sides[3]});
        }
    }

    void pressAKey()
    {
        m_editor.press(pick(std::array{Qt::Key_Space, Qt::Key_Space, Qt::Key_Left, Qt::Key_Up,
                                       Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Escape, Qt::Key_A,
                                       Qt::Key_R, Qt::Key_S, Qt::Key_D, Qt::Key_Period}));
    }

    void useAControl()
    {
        auto* control = anyUsable<QWidget>();
        if (auto* box = qobject_cast<QComboBox*>(control)) {
            box->setCurrentIndex(m_dice.whole(0, std::max(0, box->count() - 1)));
            Q_EMIT box->activated(box->currentIndex());
        } else if (auto* number = qobject_cast<QDoubleSpinBox*>(control)) {
            number->setValue(m_dice.between(number->minimum(), number->maximum()));
        } else if (auto* slider = qobject_cast<QSlider*>(control)) {
            slider->setValue(m_dice.whole(slider->minimum(), slider->maximum()));
        } else if (auto* list = qobject_cast<QListWidget*>(control)) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {20, m_dice.whole(5, 60)});
        } else if (auto* button = qobject_cast<QAbstractButton*>(control)) {
            button->click();
        }
    }

    void changeThePack()
    {
        m_editor.trigger(pick(std::array{"add-level", "duplicate-level", "duplicate-level",
                                         "delete-level", "rename-level", "move-level-earlier",
                                         "previous-level", "next-level", "sort-levels"}));
    }

    void dragALevel()
    {
        if (auto* list = anyUsable<app::LevelList>()) {
            const auto anywhere = [&] {
                return list->mapTo(list->window(), QPoint(m_dice.whole(0, list->width() / 2), 30));
            };
            QWindow* window = list->window()->windowHandle();
            const Qt::KeyboardModifiers keys =
                m_dice.chance(0.2) ? Qt::ControlModifier : Qt::NoModifier;
            QTest::mousePress(window, Qt::LeftButton, keys, anywhere());
            const QPoint end = anywhere();
            QTest::mouseMove(window, end);
            QTest::mouseRelease(window, Qt::LeftButton, keys, end);
        }
    }

    void undoOrRedo() { m_editor.trigger(m_dice.chance(0.6) ? "undo" : "redo"); }

    void changeMode()
    {
        m_editor.press(pick(std::array{Qt::Key_F4, Qt::Key_F4, Qt::Key_F5, Qt::Key_F9}));
    }

    Dice& m_dice;
    bool m_isClosing = false;
    QTimer m_menuCloser;
    EditorDriver m_editor;
};

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// TOPPLE_ACTIONS and TOPPLE_SEED_OFFSET give a longer or another run.
    void whateverIsDoneTheProjectCanBeSavedAndTheWindowClosed()
    {
        constexpr int actionsPerWindow = 125;
        const int actions = std::max(250, qEnvironmentVariableIntValue("TOPPLE_ACTIONS"));
        for (int window = 0; window < actions / actionsPerWindow; ++window) {
            Dice dice(qEnvironmentVariableIntValue("TOPPLE_SEED_OFFSET") + window);
            Monkey monkey(dice);
            for (int action = 0; action < actionsPerWindow; ++action) {
                monkey.act();
                const app::Document& document = monkey.document();
                QVERIFY(document.pack().levels.at(document.currentIndex()).read() ==
                        document.project());
            }
            const QByteArray saved = app::packBytes(monkey.document().pack());
            QCOMPARE(app::packBytes(app::PackReader::parse({{}, saved}).pack), saved);
            QVERIFY(monkey.close());
        }
    }
};

TOPPLE_SUITE(RandomActionsTest)

} // namespace topple::testing

#include "random_actions_test.moc"
