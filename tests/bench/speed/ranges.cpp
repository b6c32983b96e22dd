// The census and the least witnesses beside plain loops in gp and Perl, and at ten times the limit.
#include "tests/bench/speed/comparison.h"
#include "tests/support/reference.h"

namespace primescope::test {
namespace {

Contender rangeUpTo(const std::string& id, const std::string& limit) {
    return {"all cores, to " + limit, [=] {
                return programCost({"experiment", id, "--limit", limit, "--format", "csv"}).second;
            }};
}

bool plainCensus() {
    return gp("L(x,d)=lcm(vector(d,i,x^i-1));\n"
              "c=vector(8);forcomposite(n=8,10^6,f=factor(n)[,1];for(d=1,8,"
              "m=if(d>1,n,1)*L(n,d);if(f[1]>=d&&(d>1||issquarefree(n))&&!#[p|p<-f,m%L(p,d)],c[d]++)"
              "));print(c[3])") == "226";
}

bool plainWitnesses() {
    return perl("no bigint; my ($euler, $strong) = (0, 0); foroddcomposites { my ($e, $s) = (2, 2);"
                "$e++ while is_euler_pseudoprime($_, $e); $s++ while is_strong_pseudoprime($_, $s);"
                "$euler = $e if $e > $euler; $strong = $s if $s > $strong } 100000000; print "
                "$strong") == "7";
}

} // namespace

std::vector<Comparison> rangeComparisons() {
    return {{"carmichael-census, d up to 8",
             {{"a plain gp script, to 10^6", [] { return secondsOf(plainCensus); }},
              rangeUpTo("carmichael-census", "10^6"),
              rangeUpTo("carmichael-census", "10^7")}},
            {"least-witness",
             {{"a plain Math::Prime::Util loop, to 10^8", [] { return secondsOf(plainWitnesses); }},
              rangeUpTo("least-witness", "10^8"),
              rangeUpTo("least-witness", "10^9")}}};
}

} // namespace primescope::test
