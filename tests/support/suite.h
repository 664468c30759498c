#pragma once

#include <QFileInfo>
#include <QTest>

#include <functional>
#include <map>
#include <memory>
#include <optional>

namespace topple::testing {

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;

/// Every test class, by the name of its file without "_test.cpp".
inline std::map<QString, SuiteMaker>& suites()
{
    static std::map<QString, SuiteMaker> all;
    return all;
}

template <typename Suite>
bool registerSuite(const char* file) noexcept
{
    suites()[QFileInfo(file).baseName().chopped(5)] = [] { return std::make_unique<Suite>(); };
    return true;
}

/// The value of an optional that must have one. The exception fails the test.
template <typename Value>
Value present(std::optional<Value> value)
{
    if (!value) {
        throw std::bad_optional_access();
    }
    return *std::move(value);
}

} // namespace topple::testing

/// All tests share one program, which links once. CTest runs each class in a process of its own.
#define TOPPLE_SUITE(Suite)                                                                        \
    const bool is##Suite##Registered = topple::testing::registerSuite<Suite>(__FILE__);

#define COMPARE_NEAR(actual, expected, tolerance)                                                  \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                       \
             qPrintable(QString("%1 is not %2")                                                    \
                            .arg(static_cast<double>(actual))                                      \
                            .arg(static_cast<double>(expected))))

#define VERIFY_CONTAINS(text, part)                                                                \
    QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
