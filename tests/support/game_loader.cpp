#include "tests/support/game_loader.h"

#include <QRegularExpression>
#include <QStringList>

namespace topple::testing {

QString whyTheGameRejects(const QByteArray& file)
{
    const QString number = R"("-?\d+(\.\d+)?")";
    const QString place = "x=" + number + " y=" + number;
    const QString ending = R"(( [\w:.-]+="[^"<]*")* />)";
    const QString block =
        "(Square(Hole|Small|Tiny)|Rect(Fat|Tiny|Small|Medium|Big)|Triangle(Hole)?|Circle(Small)?)";
    const QString object =
        "<(Block type=\"" + block + "\" material=\"(wood|stone|ice)\"" +
        R"re(|Pig type="Basic(Small|Medium|Big)" material=""|TNT type=""|Platform type="Platform" material="") )re" +
        place + " rotation=" + number + ending;
    struct Line {
        QString pattern;
        int least;
        int most;
    };
    constexpr int any = 1'000'000;
    const std::vector<Line> layout{
        {R"(<\?xml version="1.0" encoding="utf-8"\?>)", 1, 1},
        {R"(<Level width="\d+">)", 1, 1},
        {"<Camera " + place + " minWidth=" + number + " maxWidth=" + number + " />", 1, 1},
        // The public game can do without it, but Phy-Q cannot.
        {R"(<Score highScore="-?\d+")" + ending, 1, 1},
        {"<Birds>", 1, 1},
        {"<Bird type=\"Bird(Red|Blue|Yellow|Black|White)\"" + ending, 0, any},
        {"</Birds>", 1, 1},
        {"<Slingshot " + place + " />", 1, 1},
        {"<GameObjects>", 1, 1},
        {object, 0, any},
        {"</GameObjects>", 1, 1},
        {"(?!</Level>|<Score[ />]).+", 0, any},
        {"</Level>", 1, 1}};

    const QStringList lines = QString::fromUtf8(file).split('\n');
    qsizetype next = 0;
    for (const auto& [pattern, least, most] : layout) {
        const QRegularExpression expression(QRegularExpression::anchoredPattern(pattern));
        int count = 0;
        for (; count < most && expression.match(lines.value(next).trimmed()).hasMatch(); ++count) {
            ++next;
        }
        if (count < least) {
            return QString("line %1: %2").arg(next + 1).arg(lines.value(next));
        }
    }
    return {};
}

} // namespace topple::testing
