#include "ui/documents/records.h"

#include "engine/core/text.h"
#include "engine/methods/catalogue.h"
#include "ui/widgets/qt_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace primescope {
namespace {

QJsonArray integerArray(std::span<const Integer> integers) {
    QJsonArray array;
    for (const Integer& n : integers) {
        array.append(qt(n.get_str()));
    }
    return array;
}

QJsonValue jsonValue(const Value& value) {
    return std::visit(
        Overloaded{
            [](std::monostate) { return QJsonValue(); },
            [](bool flag) { return QJsonValue(flag); },
            [](std::int64_t count) { return QJsonValue(static_cast<qint64>(count)); },
            [](double x) { return QJsonValue(x); },
            [](const Integer& n) { return QJsonValue(qt(n.get_str())); },
            [](const std::string& text) { return QJsonValue(qt(text)); },
            [](const IntegerList& list) { return QJsonValue(integerArray(list)); },
            [](const Polynomial& f) { return QJsonValue(integerArray(f.coefficients)); },
            [](const StringList& list) {
                QJsonArray array;
                std::ranges::transform(list, std::back_inserter(array), qt);
                return QJsonValue(array);
            },
            [](const Matrix& a) {
                QJsonArray rows;
                for (std::int64_t row = 0; row < a.dimension; ++row) {
                    rows.append(
                        integerArray(std::span(a.entries).subspan(row * a.dimension, a.dimension)));
                }
                return QJsonValue(rows);
            },
        },
        value);
}

/// Qt writes only arrays and objects, so the value travels in an array of one.
std::string encoded(const Value& value) {
    const QByteArray json =
        QJsonDocument(QJsonArray{jsonValue(value)}).toJson(QJsonDocument::Compact);
    return json.sliced(1, json.size() - 2).toStdString();
}

std::vector<JsonLine> rowsOf(const Table& table) {
    std::vector<JsonLine> rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        rows.emplace_back(table.record(row));
    }
    return rows;
}

Fields numberFields(const Number& number) {
    return {{"input", number.text}, {"n", number.value}, {"digits", number.digits}};
}

void addFinding(Fields& fields, const Finding& finding) {
    fields.set("verdict", std::string(verdictId(finding.verdict)));
    if (finding.witness) {
        fields.set("witness", *finding.witness);
    }
    if (finding.factor) {
        fields.set("factor", *finding.factor);
    }
    if (finding.errorLog2) {
        fields.set("error_log2", *finding.errorLog2);
    }
    if (!finding.assumes.empty()) {
        fields.set("assumes", finding.assumes);
    }
    if (!finding.decidedBy.empty()) {
        fields.set("decided_by", finding.decidedBy);
    }
    for (const auto& [name, value] : finding.details) {
        fields.set(name, value);
    }
    fields.set("reason", plainText(finding.reason));
}

JsonLine withRun(const Fields& fields, const Result& run) {
    return JsonLine(fields)
        .add("parameters", JsonLine(run.parameters))
        .add("seed", Integer(run.seed))
        .add("seconds", run.seconds);
}

} // namespace

JsonLine::JsonLine(const Fields& fields) {
    for (const auto& [name, value] : fields) {
        add(name, value);
    }
}

JsonLine& JsonLine::add(std::string_view name, const Value& value) {
    return addEncoded(name, encoded(value));
}

JsonLine& JsonLine::add(std::string_view name, const QJsonObject& object) {
    return addEncoded(name, QJsonDocument(object).toJson(QJsonDocument::Compact).toStdString());
}

JsonLine& JsonLine::add(std::string_view name, const JsonLine& object) {
    return addEncoded(name, object.text());
}

JsonLine& JsonLine::add(std::string_view name, const std::vector<JsonLine>& objects) {
    return addEncoded(name, "[" + joined(objects, ",", std::mem_fn(&JsonLine::text)) + "]");
}

JsonLine& JsonLine::addEncoded(std::string_view name, const std::string& json) {
    m_members.append(m_members.empty() ? "" : ",")
        .append(encoded(std::string(name)))
        .append(":")
        .append(json);
    return *this;
}

Fields resultFields(const Number& number, const Result& result) {
    Fields fields = numberFields(number);
    fields.set("method", result.method);
    addFinding(fields, result.finding);
    return fields;
}

Fields constructionFields(const ConstructionResult& result) {
    Fields fields = result.number ? numberFields(*result.number) : Fields{{"input", result.input}};
    fields.set("construction", result.run.method);
    if (!result.built) {
        addFinding(fields, result.run.finding);
        return fields;
    }
    for (const auto& [name, value] : result.built->fields) {
        fields.set(name, value);
    }
    fields.set("statement", plainText(result.built->statement));
    return fields;
}

JsonLine toJson(const ConstructionResult& result) {
    return withRun(constructionFields(result), result.run);
}

JsonLine toJson(const Number& number, const Result& result) {
    return withRun(resultFields(number, result), result);
}

JsonLine toJson(const Step& step) {
    JsonLine line({{"index", step.index},
                   {"stage", step.stage},
                   {"text", plainText(step.text)},
                   {"formula", plainText(step.formula)}});
    if (step.check != Check::None) {
        line.add("holds", step.check == Check::Holds);
    }
    return line.add("values", JsonLine(step.values));
}

JsonLine toJson(const ExperimentResult& result) {
    JsonLine tables;
    for (const Table& table : result.findings.tables) {
        tables.add(table.id, rowsOf(table));
    }
    return JsonLine()
        .add("experiment", result.experiment)
        .add("parameters", JsonLine(result.parameters))
        .add("seed", Integer(result.seed))
        .add("partial", result.isPartial)
        .add("seconds", result.seconds)
        .add("summary", plainText(result.findings.summary))
        .add("tables", tables);
}

std::vector<std::pair<std::string, Markup>> evidenceOf(const Result& result) {
    const Finding& finding = result.finding;
    std::vector<std::pair<std::string, Markup>> lines;
    if (!finding.decidedBy.empty()) {
        lines.emplace_back("Decided by", methodNamed(finding.decidedBy).about.title);
    }
    if (finding.factor) {
        lines.emplace_back("Factor", shortened(*finding.factor));
    }
    if (finding.witness) {
        lines.emplace_back("Witness", phrase("$%1$", *finding.witness));
    }
    if (!finding.assumes.empty()) {
        lines.emplace_back("Assumes", finding.assumes);
    }
    for (const auto& [name, value] : finding.details) {
        lines.emplace_back(name, toMarkup(value));
    }
    if (!result.parameters.empty()) {
        lines.emplace_back("Used", parametersMarkup(result.parameters));
    }
    return lines;
}

Markup parametersMarkup(const Fields& parameters) {
    return joined(parameters, ", ", [](const Field& field) {
        const bool isMath = std::holds_alternative<Polynomial>(field.value);
        return phrase(isMath ? "%1\u00A0=\u00A0$%2$" : "%1\u00A0=\u00A0%2",
                      replaced(field.name, "_", " "), field.value);
    });
}

} // namespace primescope
