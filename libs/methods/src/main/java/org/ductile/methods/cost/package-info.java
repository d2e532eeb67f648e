/** What a request will cost, estimated from its sizes before it runs. */
@NullMarked
package org.ductile.methods.cost;

import org.jspecify.annotations.NullMarked;
