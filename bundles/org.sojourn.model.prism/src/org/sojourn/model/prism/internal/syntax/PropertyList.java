package org.sojourn.model.prism.internal.syntax;

import java.util.List;

/** The properties of a study, with what their texts and files define. They all share one set of names. */
public record PropertyList(Definitions definitions, List<Property> properties) {}
