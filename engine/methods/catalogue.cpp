#include "engine/methods/catalogue.h"

#include "engine/input/lookup.h"

namespace primescope {

// Declares and calls the function that the method's own file defines.
#define PRIMESCOPE_METHOD(factory)                                                                 \
    [] {                                                                                           \
        extern Method factory();                                                                   \
        return factory();                                                                          \
    }()

const std::vector<Method>& methodCatalogue() {
    static const std::vector<Method> methods{
        PRIMESCOPE_METHOD(autoMethod),
        PRIMESCOPE_METHOD(trialDivisionMethod),
        PRIMESCOPE_METHOD(fermatMethod),
        PRIMESCOPE_METHOD(solovayStrassenMethod),
        PRIMESCOPE_METHOD(millerRabinMethod),
        PRIMESCOPE_METHOD(solovayStrassenErhMethod),
        PRIMESCOPE_METHOD(millerMethod),
        PRIMESCOPE_METHOD(lucasMethod),
        PRIMESCOPE_METHOD(bpswMethod),
        PRIMESCOPE_METHOD(matrixFermatMethod),
        PRIMESCOPE_METHOD(matrixMillerRabinMethod),
        PRIMESCOPE_METHOD(granthamMethod),
        PRIMESCOPE_METHOD(lucasLehmerMethod),
        PRIMESCOPE_METHOD(aksMethod),
        PRIMESCOPE_METHOD(berrizbeitiaMethod),
    };
    return methods;
}

const Method& methodNamed(std::string_view id) {
    return lookUp(methodCatalogue(), id, "method");
}

} // namespace primescope
