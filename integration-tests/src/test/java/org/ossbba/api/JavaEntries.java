package org.ossbba.api;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One line for each thing that our modules export to everyone. The text is the same on every JDK. */
final class JavaEntries {
    private static final int PROMISED_MODIFIERS =
            Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private JavaEntries() {}

    static List<ModuleReference> ourModules() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> ModuleFinder.of(Path.of(entry)).findAll().stream())
                .filter(module -> !module.descriptor().isAutomatic()
                        && module.descriptor().name().startsWith("org.ossbba"))
                .toList();
    }

    static List<String> of(ModuleReference module) throws IOException, ReflectiveOperationException {
        List<String> entries = new ArrayList<>();
        for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
            if (!exported.isQualified()) {
                entries.add("module " + module.descriptor().name() + " exports " + exported.source());
                for (String name : classesIn(module, exported.source())) {
                    entries.addAll(of(Class.forName(name, false, JavaEntries.class.getClassLoader())));
                }
            }
        }
        return entries;
    }

    private static List<String> classesIn(ModuleReference module, String packageName) throws IOException {
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            return files.filter(file -> file.matches(packageName.replace('.', '/') + "/[^/-]+\\.class"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                    .toList();
        }
    }

    static List<String> of(Class<?> type) throws IllegalAccessException {
        List<String> members = new ArrayList<>();
        if (!isVisible(type)) {
            return members;
        }
        members.add("is " + kind(type));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class) && !parent.equals(Record.class) && !type.isEnum())
                .forEach(parent -> members.add("extends " + parent.getTypeName()));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType().equals(String.class));
                members.add(field.getName() + ": " + modifiers(field)
                        + field.getGenericType().getTypeName() + (constant ? " = " + field.get(null) : ""));
            }
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                members.add(signature("new", constructor, type));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method) && !OF_EVERY_OBJECT.contains(method.getName())) {
                members.add(signature(method.getName(), method, method.getGenericReturnType()));
            }
        }
        String ownPackage = type.getPackageName() + ".";
        return members.stream()
                .map(member -> "java " + type.getName() + " "
                        + member.replace(ownPackage, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .toList();
    }

    /** A new abstract method breaks those who implement the type, so it changes the type's own line. */
    private static String kind(Class<?> type) {
        String parameters = typeParameters(type.getTypeParameters());
        if (type.isEnum() || type.isRecord()) {
            return parameters + (type.isEnum() ? "enum" : "record");
        }
        String noun = type.isInterface() ? "interface" : "class";
        if (type.isSealed() || Modifier.isFinal(type.getModifiers())) {
            return parameters + (type.isSealed() ? "sealed " : "final ") + noun;
        }
        if (!Modifier.isAbstract(type.getModifiers())) {
            return parameters + noun;
        }
        List<String> required = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
        return parameters + noun + " that requires " + required;
    }

    private static String signature(String name, Executable executable, Type result) {
        String parameters = names(executable.getGenericParameterTypes());
        String thrown = names(executable.getGenericExceptionTypes());
        return name + "(" + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + "): "
                + modifiers(executable) + typeParameters(executable.getTypeParameters()) + result.getTypeName()
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + "> ")
                .collect(joining())
                .replace(" extends java.lang.Object>", ">");
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
    }

    private static String modifiers(Member member) {
        String words = Modifier.toString(member.getModifiers() & PROMISED_MODIFIERS);
        return words.isEmpty() ? "" : words + " ";
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
