/** What the tests of all solvers share: small cases, closed forms, and the contracts that every solver inherits. */
package org.retroflux.testing;
