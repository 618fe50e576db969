package org.sojourn.tests;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The API of an installation as facts, one a line, each of which a plug-in may rely on. A later release is compatible
 * if all of them still hold. Run from source with an installation's folder, it prints them.
 */
final class ApiListing {
    private static final Pattern EXPORTED = Pattern.compile("(?:^|,)([\\w.]+);version=\"[^\"]*\"(?=,|$)");

    private ApiListing() {}

    public static void main(String[] arguments) throws Exception {
        facts(Path.of(arguments[0])).forEach(System.out::println);
    }

    static SortedSet<String> facts(Path installation) throws IOException, ClassNotFoundException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars(installation)) {
            urls.add(jar.toUri().toURL());
        }
        SortedSet<String> facts = new TreeSet<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : classNames(installation)) {
                Class<?> type = Class.forName(name, false, loader);
                if (isVisible(type)) {
                    describe(type)
                            .forEach(fact -> facts.add(name + " "
                                    + fact.replaceAll("\\b(java|org\\.sojourn)(\\.[a-z]+)*\\.(?=[A-Z])", "")));
                }
            }
        }
        return facts;
    }

    /** The classes in the packages that our bundles export to all. */
    static List<String> classNames(Path installation) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : jars(installation)) {
            if (file.getFileName().toString().startsWith("org.sojourn.")) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
                    String classes = EXPORTED.matcher(Objects.toString(header, ""))
                            .results()
                            .map(match -> match.group(1).replace('.', '/'))
                            .collect(Collectors.joining("|", "(", ")/[\\w$]+\\.class"));
                    Collections.list(jar.entries()).stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.matches(classes))
                            .forEach(name ->
                                    names.add(name.replaceFirst("\\.class$", "").replace('/', '.')));
                }
            }
        }
        return names;
    }

    private static List<Path> jars(Path installation) throws IOException {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> describe(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? "is an interface" : "is a class") + list(" <", type.getTypeParameters(), ">"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("extends " + parent.getTypeName()));
        boolean open = !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(ApiListing::isApi));
        if (open) {
            // One fact for all, so that a further abstract method breaks it.
            facts.add(Stream.of(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + "/" + method.getParameterCount())
                    .sorted()
                    .collect(Collectors.joining(", ", "can be extended by implementing [", "]")));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isApi(constructor)) {
                facts.add(access(constructor) + "new(" + list("", constructor.getGenericParameterTypes(), "") + ")"
                        + list(" throws ", constructor.getGenericExceptionTypes(), ""));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isApi(method) && !method.getName().matches("equals|hashCode|toString")) {
                facts.add(access(method) + method.getName() + "(" + list("", method.getGenericParameterTypes(), "")
                        + (method.isVarArgs() ? "...) " : ") ")
                        + method.getGenericReturnType().getTypeName()
                        + list(" throws ", method.getGenericExceptionTypes(), ""));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isApi(field)) {
                facts.add(access(field) + field.getName() + " "
                        + field.getGenericType().getTypeName());
            }
        }
        return facts;
    }

    private static boolean isApi(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static String access(Member member) {
        return (Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC)) + " ").stripLeading();
    }

    private static String list(String before, Type[] types, String after) {
        return types.length == 0
                ? ""
                : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
    }
}
