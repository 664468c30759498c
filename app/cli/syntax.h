#pragma once

#include <QStringList>

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
}

namespace topple::app::cli {

/// Arguments that do not go together, or a value that makes no sense. It reads as part of a
/// sentence.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One argument. A name without dashes makes it positional.
struct Argument {
    std::string names;
    std::string help;
    std::string value = "FILE"; ///< What the help calls its value.
    bool isRequired = false;
};

/// Declares a command's arguments. It keeps CLI11, which is slow to compile, out of the commands.
/// The targets must outlive the parsing.
class Syntax {
public:
    /// It may raise a UsageError.
    using Reader = std::function<void(const QString& value)>;

    explicit Syntax(CLI::App& command, std::string group = "Options");

    void flag(const std::string& names, bool& target, const std::string& help, bool value = true);
    void option(const Argument& argument, Reader read);
    /// It may be given again and again; a positional one takes all that follow.
    void repeated(const Argument& argument, Reader read);
    /// The same, with commas between values too.
    void list(const Argument& argument, const Reader& read);

    void text(const Argument& argument, QString& target)
    {
        option(argument, [&target](const QString& value) { target = value; });
    }

    template <typename Target>
    void whole(const std::string& names, Target& target, int least, int most,
               const std::string& help)
    {
        option({names, help, "N"},
               [=, &target](const QString& value) { target = wholeOf(value, least, most); });
    }

    template <typename Target>
    void number(const std::string& names, Target& target, double least, double most,
                const std::string& help)
    {
        option({names, help, "NUMBER"},
               [=, &target](const QString& value) { target = numberOf(value, least, most); });
    }

    /// `choices` are in the order of the enumeration's values.
    template <typename Enum, typename Names>
    void choice(const std::string& names, Enum& target, const Names& choices,
                const std::string& help)
    {
        const QStringList all(std::begin(choices), std::end(choices));
        option({names, help, all.join('|').toStdString()}, [all, &target](const QString& value) {
            target = static_cast<Enum>(placeOf(value, all));
        });
    }

    // Each of these raises a UsageError unless the value is one.
    [[nodiscard]] static int wholeOf(const QString& value, int least, int most);
    [[nodiscard]] static double numberOf(const QString& value, double least, double most);
    [[nodiscard]] static int placeOf(const QString& value, const QStringList& choices);

private:
    CLI::App& m_command;
    std::string m_group;
};

} // namespace topple::app::cli
