/** What the schemas say of an event beyond its types: ranges, alternatives, hashes and the codes of failures. */
@NullMarked
package org.ductile.contract;

import org.jspecify.annotations.NullMarked;
