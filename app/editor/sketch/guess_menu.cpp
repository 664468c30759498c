#include "app/editor/sketch/guess_menu.h"

#include <QActionGroup>

namespace topple::app {

GuessMenu::GuessMenu(Document& document, const PickedGuess& guess, QWidget* parent) : QMenu(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    addAction(tr("Build this as"))->setEnabled(false);
    // Always in the same order, so that the hand learns where each is.
    std::vector<sketch::Meaning> meanings = guess.alternatives();
    meanings.push_back(guess.meaning());
    std::ranges::sort(meanings);
    auto* choices = new QActionGroup(this);
    for (const sketch::Meaning meaning : meanings) {
        QAction* action = choices->addAction(addAction(guess.titleOf(meaning)));
        action->setCheckable(true);
        action->setChecked(meaning == guess.meaning());
        connect(action, &QAction::triggered, this,
                [&document, guess, meaning] { guess.correct(document, meaning); });
    }
    connect(&document, &Document::replaced, this, &QWidget::close);
}

} // namespace topple::app
