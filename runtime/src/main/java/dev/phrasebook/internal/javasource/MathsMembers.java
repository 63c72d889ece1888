package dev.phrasebook.internal.javasource;

import dev.phrasebook.math.CasesBuilder;
import dev.phrasebook.math.Maths;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which methods and constants {@code Maths} has. It uses reflection, since that class is generated. */
final class MathsMembers {
    /**
     * The methods by name. Those of {@code CasesBuilder} are included, since they are chained to {@code Maths.when}.
     */
    private static final Map<String, List<Method>> METHODS = Stream.of(Maths.class, CasesBuilder.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .collect(Collectors.groupingBy(Method::getName));

    /** A method's name, and for each parameter whether it is a Java {@code Number}. */
    private record Overload(String method, List<Boolean> isNumber) {}

    private static final Set<Overload> NUMBER_OVERLOADS = METHODS.values().stream()
            .flatMap(List::stream)
            .filter(method -> !method.isVarArgs())
            .map(MathsMembers::overloadOf)
            .filter(overload -> overload.isNumber().contains(true))
            .collect(Collectors.toSet());

    private static final Map<String, Boolean> FORWARDED = new ConcurrentHashMap<>();

    private MathsMembers() {}

    /** Whether {@code Maths} offers this static method or constant of another class under the same name. */
    static boolean forwards(String owner, String name) {
        return FORWARDED.computeIfAbsent(owner + "." + name, key -> {
            Class<?> type = Class.forName(Maths.class.getModule(), owner);
            return type != null && (hasConstant(type, name) || hasEveryOverload(type, name));
        });
    }

    /**
     * Compares packages: a constant's type is generated in its dictionary's package, so it tells where that is from.
     */
    private static boolean hasConstant(Class<?> owner, String name) {
        return Stream.of(Maths.class.getFields())
                .filter(field -> field.getName().equals(name))
                .anyMatch(field -> field.getType().getPackageName().equals(owner.getPackageName()));
    }

    private static boolean hasEveryOverload(Class<?> owner, String name) {
        List<Method> wanted = Stream.of(owner.getMethods())
                .filter(method -> method.getName().equals(name))
                .toList();
        return !wanted.isEmpty()
                && wanted.stream()
                        .allMatch(method -> METHODS.getOrDefault(name, List.of()).stream()
                                .anyMatch(own -> own.getReturnType().equals(method.getReturnType())
                                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes())));
    }

    /** Whether the method has an overload that takes a Java number at exactly the marked places. */
    static boolean takesNumbers(String method, List<Boolean> isNumber) {
        return NUMBER_OVERLOADS.contains(new Overload(method, isNumber));
    }

    private static Overload overloadOf(Method method) {
        return new Overload(
                method.getName(),
                Stream.of(method.getParameterTypes()).map(Number.class::equals).toList());
    }
}
