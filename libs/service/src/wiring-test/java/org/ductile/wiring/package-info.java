/** What the services' wiring tests share: the in-memory connector in place of Kafka. */
@NullMarked
package org.ductile.wiring;

import org.jspecify.annotations.NullMarked;
