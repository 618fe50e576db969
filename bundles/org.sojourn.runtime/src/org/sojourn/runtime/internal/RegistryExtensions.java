package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The solvers in Equinox's extension registry. */
public final class RegistryExtensions {
    private RegistryExtensions() {}

    /** In the order of installation. Built-in models so come first, and no plug-in can take one's place. */
    public static List<Extension> find() {
        IConfigurationElement[] elements = RegistryFactory.getRegistry().getConfigurationElementsFor(Extension.POINT);
        List<Extension> found = new ArrayList<>();
        for (Bundle bundle : context().getBundles()) {
            for (IConfigurationElement element : elements) {
                if (element.getContributor().getName().equals(bundle.getSymbolicName())) {
                    found.add(new Extension(
                            Objects.toString(element.getAttribute("id"), ""),
                            name(bundle),
                            () -> element.createExecutableExtension("class")));
                }
            }
        }
        return found;
    }

    static String name(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    /** The registry's, since the runtime bundle is never started. */
    static BundleContext context() {
        return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
    }
}
