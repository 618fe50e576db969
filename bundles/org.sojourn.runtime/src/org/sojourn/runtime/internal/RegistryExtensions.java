package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The solvers in Equinox's extension registry. Nothing else in the runtime needs Equinox. */
public final class RegistryExtensions {
    private RegistryExtensions() {}

    public static List<Extension> find() {
        Map<String, String> versions = new HashMap<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(FrameworkUtil.class).getBundleContext().getBundles()) {
            versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
        }
        List<Extension> found = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor(Extension.POINT)) {
            String name = element.getContributor().getName();
            found.add(new Extension(
                    Objects.toString(element.getAttribute("id"), ""),
                    name + " " + versions.get(name),
                    () -> element.createExecutableExtension("class")));
        }
        return found;
    }
}
