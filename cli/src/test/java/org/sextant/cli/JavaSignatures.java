package org.sextant.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a Java program may rely on, one fact to a line, so that a break shows as a line that has gone. */
final class JavaSignatures {
    static final List<String> PUBLIC_PACKAGES = List.of(
            "org.sextant.core", "org.sextant.event", "org.sextant.me", "org.sextant.merging", "org.sextant.run");

    private final SortedSet<String> lines = new TreeSet<>();

    private JavaSignatures() {}

    /** The visible types of the public packages, with their members. */
    static SortedSet<String> ofPublicPackages() {
        JavaSignatures signatures = new JavaSignatures();
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .withImportOption(location -> !location.contains("/internal/"))
                        .importPackages(PUBLIC_PACKAGES)
                        .stream()
                        .filter(type -> PUBLIC_PACKAGES.contains(type.getPackageName()))
                        .map(JavaClass::reflect)
                        .filter(JavaSignatures::isVisible)
                        .forEach(signatures::addType);
        return signatures.lines;
    }

    /** The members of {@link NativeEngine} that {@code sextant.h} finds by name, with their JNI descriptors. */
    static SortedSet<String> ofNativeEngine() {
        SortedSet<String> members = new TreeSet<>();
        for (Executable constructor : NativeEngine.class.getDeclaredConstructors()) {
            members.add(jni("<init>", void.class, constructor));
        }
        for (Method method : NativeEngine.class.getDeclaredMethods()) {
            if (Modifier.isNative(method.getModifiers())
                    || Set.of("process", "warnings").contains(method.getName())) {
                members.add(jni(method.getName(), method.getReturnType(), method));
            }
        }
        return members;
    }

    private static String jni(String name, Class<?> result, Executable member) {
        return NativeEngine.class.getName() + " " + modifiers(member, Modifier.STATIC | Modifier.NATIVE) + name
                + MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString();
    }

    private void addType(Class<?> type) {
        add(type, type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class");
        addSupertypes(type, type);
        if (type.isRecord()) {
            add(type, "is a record of " + joined(Stream.of(type.getRecordComponents()), RecordComponent::getName));
        }
        for (Field field : type.getFields()) {
            add(
                    type,
                    "field " + modifiers(field, Modifier.STATIC) + name(field.getGenericType()) + " "
                            + field.getName());
        }
        Stream.of(type.getDeclaredConstructors())
                .filter(JavaSignatures::isVisible)
                .forEach(made -> add(type, "constructor " + modifiers(made, Modifier.PROTECTED) + parameters(made)));
        List<Method> methods = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method) && !method.isSynthetic())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.sextant."))
                .toList();
        methods.forEach(method -> add(type, "method " + signature(method)));
        if (!type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            // All on one line, because a further abstract method breaks the user's implementations.
            Stream<String> required = methods.stream()
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + parameters(method));
            add(
                    type,
                    "is extended by implementing " + joined(required.distinct().sorted(), text -> text));
        }
    }

    private void addSupertypes(Class<?> type, Class<?> from) {
        Stream.concat(Stream.ofNullable(from.getSuperclass()), Stream.of(from.getInterfaces()))
                .filter(parent ->
                        !List.of(Object.class, Enum.class, Record.class).contains(parent))
                .forEach(parent -> {
                    if (isVisible(parent)) {
                        add(type, "is a " + parent.getName());
                    }
                    addSupertypes(type, parent);
                });
    }

    private void add(Class<?> type, String fact) {
        lines.add(type.getName() + " " + fact);
    }

    private static String signature(Method method) {
        return modifiers(method, Modifier.STATIC | Modifier.PROTECTED) + name(method.getGenericReturnType()) + " "
                + method.getName() + parameters(method);
    }

    private static String parameters(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return joined(Arrays.stream(member.getGenericParameterTypes()), JavaSignatures::name)
                + (member.isVarArgs() ? " varargs" : "")
                + (thrown.length == 0 ? "" : " throws " + joined(Arrays.stream(thrown), JavaSignatures::name));
    }

    private static <T> String joined(Stream<T> items, Function<T, String> name) {
        return items.map(name).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Type type) {
        return type.getTypeName();
    }

    private static String modifiers(Member member, int shown) {
        String text = Modifier.toString(member.getModifiers() & shown);
        return text.isEmpty() ? "" : text + " ";
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
