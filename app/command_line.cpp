#include "app/command_line.h"

#include "app/output.h"
#include "engine/core/text/text.h"
#include "engine/input/expressions/arguments.h"
#include "engine/kernels/selector.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <csignal>
#include <iostream>

namespace primescope {
namespace {

const std::vector<Parameter>& commonFlags() {
    static const std::vector<Parameter> flags{
        {.name = "format",
         .type = ParameterType::Choice,
         .help = "text (the default), json or csv.",
         .choices = {{"text"}, {"json"}, {"csv"}}},
        {.name = "seed", .help = "The seed of all random choices: 1 by default, or “random”."},
        {.name = "threads",
         .help = "The most threads to use; all cores by default.",
         .minimum = 1,
         .maximum = 4096},
        {.name = "time-limit",
         .type = ParameterType::Seconds,
         .help = "The seconds to spend on each number."},
        {.name = "kernel",
         .type = ParameterType::Choice,
         .help = "The vector instructions to use: auto (the default), portable, avx2 or avx512.",
         .choices = {{"auto"}, {"portable"}, {"avx2"}, {"avx512"}}},
    };
    return flags;
}

void addFlag(CLI::App& app, const std::string& name, const std::string& help, Arguments& target,
             const std::string& group) {
    const auto keep = [&target, name](const std::string& text) {
        if (trimmed(text).empty()) {
            throw InputError::inParameter(name, "Nothing entered.");
        }
        target[name] = text;
    };
    app.add_option_function<std::string>("--" + name, keep, help)->type_name("VALUE")->group(group);
}

void addSwitch(CLI::App& app, const std::string& name, const std::string& help, Arguments& target,
               const std::string& group) {
    const auto keep = [&target, name](std::int64_t count) {
        target[name] = count > 0 ? "true" : "false";
    };
    app.add_flag_function("--" + name, keep, help)->group(group);
}

/// One flag serves all entries that have a parameter of that name.
void addParameterFlags(CLI::App& app, const Command& command, Arguments& target) {
    for (const Description* entry : command.entries) {
        for (const Parameter& parameter : entry->parameters) {
            if (app.get_option_no_throw("--" + parameter.name) != nullptr) {
                continue;
            }
            StringList users;
            for (const Description* other : command.entries) {
                if (other->parameter(parameter.name) != nullptr) {
                    users.push_back(other->id);
                }
            }
            const std::string help = (users.size() == 1 ? parameter.help + " " : "") + "For " +
                                     joined(users, ", ") + ".";
            const std::string group =
                "Parameters (“primescope list” gives their ranges and defaults)";
            if (parameter.type == ParameterType::Flag) {
                addSwitch(app, parameter.name, help, target, group);
            } else {
                addFlag(app, parameter.name, help, target, group);
            }
        }
    }
}

void addCommand(CLI::App& program, const Command& command, Invocation& invocation,
                Arguments& common) {
    CLI::App& app = *program.add_subcommand(command.name, command.help);
    if (const Command::Operands& operands = command.operands; !operands.name.empty()) {
        app.add_option(operands.name, invocation.operands, operands.help)
            ->type_name("")
            ->required(operands.isRequired)
            ->expected(1, operands.isRepeated ? -1 : 1);
    }
    for (const Command::Option& option : command.options) {
        (option.isSwitch ? addSwitch : addFlag)(app, option.name, option.help, invocation.options,
                                                "Options");
    }
    for (const Parameter& flag : commonFlags()) {
        addFlag(app, flag.name, flag.help, common, "Options");
    }
    addParameterFlags(app, command, invocation.arguments);
}

void applyCommonFlags(Arguments common, Invocation& invocation) {
    if (const auto seed = common.extract("seed")) {
        invocation.seed = parseSeed(seed.mapped());
    }
    const Fields flags = resolveArguments({.parameters = commonFlags()}, common);
    if (const auto* format = flags.find<std::string>("format")) {
        invocation.format = *format == "json"  ? Format::Json
                            : *format == "csv" ? Format::Csv
                                               : Format::Text;
    }
    if (const auto* threads = flags.find<std::int64_t>("threads")) {
        invocation.threads = static_cast<int>(*threads);
    }
    for (const Kernel kernel : {Kernel::Portable, Kernel::Avx2, Kernel::Avx512}) {
        if (const auto* id = flags.find<std::string>("kernel");
            id != nullptr && *id == kernelId(kernel)) {
            invocation.kernel = kernel;
        }
    }
    if (!isSupported(invocation.kernel)) {
        throw InputError::inParameter(
            "kernel", "This processor does not have those instructions. Its best kernel is " +
                          std::string(kernelId(resolved(Kernel::Auto))) + ".");
    }
    if (const auto* seconds = flags.find<double>("time-limit")) {
        invocation.timeLimit = *seconds;
    }
}

ExitStatus parseAndRun(int argc, char** argv) {
    const std::vector<Command> commands{openCommand(),       listCommand(),  testCommand(),
                                        factorCommand(),     stepsCommand(), constructCommand(),
                                        experimentCommand(), mergeCommand(), certifyCommand(),
                                        verifyCommand(),     reportCommand()};
    CLI::App program("Primescope: see whether a number is prime, and why. Without a command it "
                     "opens the window.",
                     "primescope");
    program.set_version_flag("--version", "primescope " PRIMESCOPE_VERSION);
    program.require_subcommand(0, 1);
    Invocation invocation;
    Arguments common;
    for (const Parameter& flag : commonFlags()) {
        addFlag(program, flag.name, flag.help, common, "Options");
    }
    for (const Command& command : commands) {
        addCommand(program, command, invocation, common);
    }
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? ExitStatus::Answered : ExitStatus::BadInput;
    }
    applyCommonFlags(common, invocation);
    const auto named = std::ranges::find_if(
        commands, [&](const Command& command) { return program.got_subcommand(command.name); });
    return (named == commands.end() ? commands.front() : *named).run(invocation);
}

} // namespace

ExitStatus runCommandLine(int argc, char** argv) {
    // A file that passes its size limit is then an error like a full disk.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    try {
        const ExitStatus status = parseAndRun(argc, argv);
        finishOutput();
        return status;
    } catch (const InputError& error) {
        printProblem(error.problem());
        return ExitStatus::BadInput;
    } catch (const Interrupted&) {
        return ExitStatus::Interrupted;
    } catch (const std::exception& error) {
        printProblem({.message = error.what()});
        return ExitStatus::Failed;
    }
}

} // namespace primescope
