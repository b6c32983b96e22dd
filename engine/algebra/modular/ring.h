// Z/n, twice: on machine words for small n and on GMP for any n. Polynomials, matrices and the
// tests built on them are written once, as templates over these two.
//
// Both let a dot product pile up in a Sum, and reduce it once at the end.
#pragma once

#include "engine/algebra/modular/modular.h"
#include "engine/algebra/modular/reduction.h"

#include <cassert>
#include <cstdint>
#include <vector>

namespace primescope {

class WordRing {
public:
    using Element = std::uint32_t;
    using Sum = std::uint64_t;

    /// Products stay below 2^52, so a Sum holds 2^12 of them.
    static constexpr std::uint32_t modulusLimit = 1U << 26U;

    WordRing(const Integer& n, const Context& context)
        : m_n(static_cast<Element>(n.get_ui())), m_context(context) {
        assert(n >= 2 && n < modulusLimit);
    }

    Integer modulus() const { return m_n; }
    const Context& context() const { return m_context; }

    Element from(const Integer& a) const { return static_cast<Element>(wordResidue(a, m_n)); }
    Element fromCount(std::size_t a) const { return static_cast<Element>(a % m_n); }
    Element draw(Random& random) const { return static_cast<Element>(random.below(Sum{m_n})); }

    Element add(Element a, Element b) const { return a + b >= m_n ? a + b - m_n : a + b; }
    Element subtract(Element a, Element b) const { return a >= b ? a - b : a + m_n - b; }
    Element negate(Element a) const { return subtract(0, a); }
    Element multiply(Element a, Element b) const { return reduce(Sum{a} * b); }

    static void accumulate(Sum& sum, Element a, Element b) { sum += Sum{a} * b; }
    Element reduce(Sum sum) const { return static_cast<Element>(sum % m_n); }

    /// For a ≠ 0.
    OrFactor<Element> inverse(Element a) const;

private:
    Element m_n;
    const Context& m_context;
};

/// Every multiplication may throw Interrupted. One thread uses one instance.
class BigRing {
public:
    using Element = Integer;
    using Sum = Integer;

    BigRing(const Integer& n, const Context& context)
        : m_n(n), m_reduction(n), m_context(context), m_pacer(n) {}

    const Integer& modulus() const { return m_n; }
    const Context& context() const { return m_context; }

    Element from(const Integer& a) const { return mod(a, m_n); }
    Element fromCount(std::size_t a) const { return from(a); }
    Element draw(Random& random) const;

    Element add(const Element& a, const Element& b) const;
    Element subtract(const Element& a, const Element& b) const;
    Element negate(const Element& a) const { return subtract(0, a); }
    Element multiply(const Element& a, const Element& b) const { return reduce(a * b); }

    void accumulate(Sum& sum, const Element& a, const Element& b) const;
    Element reduce(const Sum& sum) const;

    /// For a ≠ 0.
    OrFactor<Element> inverse(const Element& a) const;

private:
    void poll() const;

    const Integer& m_n;
    Reduction m_reduction;
    const Context& m_context;
    mutable Pacer m_pacer;
};

template <class Ring>
using Elements = std::vector<typename Ring::Element>;

/// Calls `work` with the faster of the two rings that can hold n ≥ 2.
template <class Work>
auto withRing(const Integer& n, const Context& context, const Work& work) {
    if (n < WordRing::modulusLimit) {
        return work(WordRing(n, context));
    }
    return work(BigRing(n, context));
}

/// The forecast time of one accumulate() in the ring that withRing() picks.
double ringProductSeconds(const Integer& n);

template <class Ring>
Elements<Ring> reduced(const Ring& ring, const IntegerList& integers) {
    Elements<Ring> elements;
    elements.reserve(integers.size());
    for (const Integer& a : integers) {
        elements.push_back(ring.from(a));
    }
    return elements;
}

template <class Element>
IntegerList lifted(const std::vector<Element>& elements) {
    return IntegerList(elements.begin(), elements.end());
}

} // namespace primescope
