#include "app/editor/common/controls.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace topple::app {
namespace {

/// On X11 a text field takes Ctrl+E and Ctrl+D as Emacs keys. Here they export and duplicate.
class NumberField : public QDoubleSpinBox {
public:
    bool event(QEvent* event) override
    {
        if (const auto* key = dynamic_cast<QKeyEvent*>(event);
            key != nullptr && event->type() == QEvent::ShortcutOverride &&
            key->modifiers() == Qt::ControlModifier &&
            (key->key() == Qt::Key_E || key->key() == Qt::Key_D)) {
            return false;
        }
        return QDoubleSpinBox::event(event);
    }
};

/// It asks for no more width than it must have, and for the height of its whole page.
class PageArea : public QScrollArea {
public:
    [[nodiscard]] QSize sizeHint() const override
    {
        return {minimumWidth(), widget()->sizeHint().height()};
    }
};

/// A command takes no focus, so a number that is still being typed would otherwise be missed.
void takeTypedNumber()
{
    if (auto* field = qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget())) {
        field->interpretText();
    }
}

QAction* actionOf(QObject* owner, const ActionDef& def)
{
    auto* action = new QAction(def.icon, def.text, owner);
    action->setObjectName(def.id);
    action->setShortcuts(def.keys);
    QObject::connect(action, &QAction::triggered, action, takeTypedNumber);
    // Japanese puts the access key after the text, which has no place on a button.
    static const QRegularExpression accessKey(R"(\(&\w\))");
    if (def.text.contains(accessKey)) {
        action->setIconText(QString(def.text).remove(accessKey));
    }
    QString tip = action->iconText();
    if (!def.keys.empty()) {
        tip += QString(" (%1)").arg(def.keys.front().toString(QKeySequence::NativeText));
    }
    action->setToolTip(plainTip(def.tip.isEmpty() ? tip : tip + '\n' + def.tip));
    return action;
}

} // namespace

QAction* makeAction(QObject* owner, const ActionDef& def, std::function<void()> trigger)
{
    QAction* action = actionOf(owner, def);
    QObject::connect(action, &QAction::triggered, owner, std::move(trigger));
    return action;
}

QAction* makeToggle(QObject* owner, const ActionDef& def, bool isOn,
                    std::function<void(bool)> toggle)
{
    QAction* action = actionOf(owner, def);
    action->setCheckable(true);
    action->setChecked(isOn);
    QObject::connect(action, &QAction::triggered, owner, std::move(toggle));
    return action;
}

QAction* makeRememberedToggle(QObject* owner, const ActionDef& def, bool isOnAtFirst,
                              const std::function<void(bool)>& toggle)
{
    const QString key = QString("options/") + def.id;
    const bool isOn = QSettings().value(key, isOnAtFirst).toBool();
    toggle(isOn);
    return makeToggle(owner, def, isOn, [key, toggle](bool isOnNow) {
        QSettings().setValue(key, isOnNow);
        toggle(isOnNow);
    });
}

QPushButton* makeButton(const ActionDef& def, std::function<void()> click)
{
    auto* button = new QPushButton(def.icon, def.text);
    button->setObjectName(def.id);
    if (def.text.isEmpty()) {
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }
    const QString name = def.text.isEmpty() ? def.tip : QString(def.text).remove('&');
    describe(*button, name, def.tip.isEmpty() ? name : def.tip);
    QObject::connect(button, &QPushButton::clicked, button, std::move(click));
    return button;
}

QHBoxLayout* rowOf(const QList<QWidget*>& widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        row->addWidget(widget);
    }
    return row;
}

QScrollArea* makeScrollingPage(const QList<QWidget*>& parts)
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : parts) {
        layout->addWidget(part);
    }
    layout->addStretch();
    auto* area = new PageArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setMinimumWidth(page->minimumSizeHint().width() +
                          area->verticalScrollBar()->sizeHint().width());
    return area;
}

void makeSideWindow(QWidget& widget, const char* id, const QString& title, QSize size)
{
    widget.setWindowFlag(Qt::Window);
    widget.setObjectName(id);
    widget.setWindowTitle(title);
    widget.resize(size.boundedTo(widget.screen()->availableSize() * 0.92));
    widget.addAction(makeAction(
        &widget, {"close-side-window", title, {}, {Qt::Key_Escape, Qt::CTRL | Qt::Key_W}},
        [&widget] { widget.close(); }));
}

void addActions(QWidget& widget, const QList<QAction*>& actions)
{
    for (QAction* action : actions) {
        if (action == nullptr) {
            action = new QAction(&widget);
            action->setSeparator(true);
        }
        widget.addAction(action);
    }
}

QMenu* makeContextMenu(QWidget& parent)
{
    auto* menu = new QMenu(&parent);
    menu->setObjectName("context-menu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void addContextMenu(QListWidget& list, std::function<void(QMenu&)> fill)
{
    list.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(&list, &QWidget::customContextMenuRequested, &list,
                     [&list, addEntries = std::move(fill)](QPoint place) {
                         if (QListWidgetItem* item = list.itemAt(place)) {
                             list.setCurrentItem(item);
                         }
                         QMenu* menu = makeContextMenu(list);
                         addEntries(*menu);
                         if (menu->isEmpty()) {
                             delete menu;
                         } else {
                             menu->popup(list.viewport()->mapToGlobal(place));
                         }
                     });
}

QToolBar* makeButtonRow(const QString& name, QWidget* parent)
{
    constexpr int iconSide = 20;
    auto* bar = new QToolBar(name, parent);
    bar->setIconSize({iconSide, iconSide});
    bar->setAccessibleName(name);
    bar->layout()->setContentsMargins(2, 1, 2, 1);
    bar->layout()->setSpacing(0);
    return bar;
}

QToolButton* addMenuButton(QToolBar& bar, const QIcon& icon, const QString& name, QMenu* menu)
{
    QAction* action = menu->menuAction();
    action->setIcon(icon);
    action->setText(name);
    bar.addAction(action);
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void addTitle(QToolBar& bar, const QString& title)
{
    QLabel* label = makeHeading(title);
    label->setContentsMargins(6, 0, 10, 0);
    // So that the rows over both panes are equally high, whatever else they hold.
    label->setMinimumHeight(bar.iconSize().height() + 10);
    bar.addWidget(label);
}

void addStretch(QToolBar& bar)
{
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar.addWidget(gap);
}

void describe(QWidget& control, const QString& name, const QString& tip)
{
    control.setAccessibleName(name);
    control.setAccessibleDescription(tip);
    control.setToolTip(plainTip(tip));
}

void addField(QFormLayout& form, const QString& label, QWidget* control, const QString& tip)
{
    describe(*control, label, tip);
    form.addRow(label, control);
}

QDoubleSpinBox* makeNumberField(const char* id, double least, double most, int decimals,
                                double step)
{
    auto* field = new NumberField;
    field->setObjectName(id);
    field->setDecimals(decimals);
    field->setRange(least, most);
    field->setSingleStep(step);
    field->setKeyboardTracking(false);
    // The widest number in the range need not fit.
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field->setMinimumWidth(70);
    return field;
}

void showNumber(QDoubleSpinBox& field, double value)
{
    // Setting even the same value would wipe out what is being typed.
    if (field.hasFocus() && field.textFromValue(value) == field.textFromValue(field.value())) {
        return;
    }
    const QSignalBlocker quiet(field);
    field.setValue(value);
}

QLabel* makeLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QLabel* makeHeading(const QString& text)
{
    QLabel* label = makeLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainTip(const QString& text)
{
    constexpr int longestUnwrapped = 60;
    const QString wrapping = text.size() > longestUnwrapped ? "pre-wrap" : "pre";
    return QString("<p style='white-space:%1'>%2</p>").arg(wrapping, text.toHtmlEscaped());
}

QString plainMenuText(QString text)
{
    return text.replace('&', "&&");
}

} // namespace topple::app
