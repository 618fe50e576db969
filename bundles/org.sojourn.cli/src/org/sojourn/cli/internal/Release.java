package org.sojourn.cli.internal;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Which Sojourn this is, as the bundle's manifest has it. */
final class Release {
    private Release() {}

    static String name() {
        return Optional.ofNullable(FrameworkUtil.getBundle(Release.class))
                .map(Bundle::getVersion)
                .map(v -> "Sojourn " + v.getMajor() + "." + v.getMinor() + "." + v.getMicro())
                .orElse("Sojourn, on a plain class path");
    }
}
