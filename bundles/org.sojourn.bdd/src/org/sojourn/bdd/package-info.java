/**
 * Binary decision diagrams of functions of independent events: probability, importance and minimal cut sets. Start with
 * {@link org.sojourn.bdd.BddBuilder}.
 *
 * @since 1.1
 */
package org.sojourn.bdd;
