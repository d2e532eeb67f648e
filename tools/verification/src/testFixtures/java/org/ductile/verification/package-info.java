/**
 * Test support that keeps docs/verification.md true. A test marked {@link org.ductile.verification.Verifies} compares
 * through {@link org.ductile.verification.Verification#assertAnswer}, and so owns one row of that page.
 */
package org.ductile.verification;
