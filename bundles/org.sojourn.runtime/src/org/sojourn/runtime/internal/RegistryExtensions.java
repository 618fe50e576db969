package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The extensions in Equinox's extension registry. */
public final class RegistryExtensions {
    private RegistryExtensions() {}

    /** In the order of installation. Built-in models so come first, and no plug-in can take one's place. */
    public static List<Extension> find() {
        List<IConfigurationElement> elements = new ArrayList<>();
        for (String point : Extension.POINTS) {
            elements.addAll(List.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point)));
        }
        List<Extension> found = new ArrayList<>();
        for (Bundle bundle : context().getBundles()) {
            for (IConfigurationElement element : elements) {
                if (element.getContributor().getName().equals(bundle.getSymbolicName())) {
                    found.add(new Extension(
                            element.getDeclaringExtension().getExtensionPointUniqueIdentifier(),
                            attribute -> Objects.toString(element.getAttribute(attribute), ""),
                            name(bundle),
                            () -> element.createExecutableExtension("class")));
                }
            }
        }
        return found;
    }

    /** Without the qualifier, so that the slices of a sweep fit together wherever their Sojourn was built. */
    static String name(Bundle bundle) {
        Version version = bundle.getVersion();
        return bundle.getSymbolicName() + " "
                + (bundle.getSymbolicName().startsWith("org.sojourn.") ? released(version) : version);
    }

    static Version released(Version version) {
        return new Version(version.getMajor(), version.getMinor(), version.getMicro());
    }

    /** The registry's, since the runtime bundle is never started. */
    static BundleContext context() {
        return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
    }
}
