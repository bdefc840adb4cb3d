// Boost.Test is compiled from its headers, so that cross builds need no Boost library.
#define BOOST_TEST_MODULE secdesc
#include <boost/test/included/unit_test.hpp>
