// Results, steps and experiments as records of named fields, and those as JSON.
#pragma once

#include "engine/constructions/construction.h"
#include "engine/core/result.h"
#include "engine/core/step.h"
#include "engine/experiments/experiment.h"
#include "engine/input/number.h"

#include <QByteArray>
#include <QJsonObject>

namespace primescope {

/// A JSON object on one line. Unlike QJsonObject it keeps its members in the order given.
class JsonLine {
public:
    JsonLine() = default;
    explicit JsonLine(const Fields& fields);

    JsonLine& add(std::string_view name, const Value& value);
    JsonLine& add(std::string_view name, const JsonLine& object);
    JsonLine& add(std::string_view name, const QJsonObject& object);
    JsonLine& add(std::string_view name, const std::vector<JsonLine>& objects);

    std::string text() const { return "{" + m_members + "}"; }

private:
    JsonLine& addEncoded(std::string_view name, const std::string& json);

    std::string m_members;
};

/// The fields of a result that come before its parameters, in the order of the output.
Fields resultFields(const Number& number, const Result& result);
Fields constructionFields(const ConstructionResult& result);

JsonLine toJson(const Number& number, const Result& result);
JsonLine toJson(const ConstructionResult& result);
JsonLine toJson(const Step& step);
JsonLine toJson(const ExperimentResult& result);

/// The evidence of a finding for people, as labels and markup.
std::vector<std::pair<std::string, Markup>> evidenceOf(const Result& result);

/// "rounds = 40, d = 2".
Markup parametersMarkup(const Fields& parameters);

} // namespace primescope
