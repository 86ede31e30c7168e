package dev.inquest.core.reasoning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inquest.core.IndexSet;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForwardingReasonerTest {
  @Test
  void everyMethodOfReasonerReachesTheDelegateWithItsArguments() throws Exception {
    List<Object> seen = new ArrayList<>();
    Reasoner<?> delegate =
        (Reasoner<?>)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Reasoner.class},
                (proxy, method, arguments) -> {
                  seen.add(method);
                  seen.add(arguments == null ? List.of() : Arrays.asList(arguments));
                  return method.getReturnType() == boolean.class ? Boolean.FALSE : null;
                });
    for (Method method : Reasoner.class.getMethods()) {
      if (method.isSynthetic()) {
        continue;
      }
      Object[] arguments = new Object[method.getParameterCount()];
      for (int i = 0; i < arguments.length; i++) {
        Class<?> type = method.getParameterTypes()[i];
        arguments[i] =
            type == int.class ? (Object) i : type == IndexSet.class ? IndexSet.of(i) : null;
      }
      seen.clear();
      method.invoke(forwarding(delegate), arguments);
      assertEquals(List.of(method, Arrays.asList(arguments)), seen);
    }
  }

  private static <S> Reasoner<S> forwarding(Reasoner<S> delegate) {
    return new ForwardingReasoner<>(delegate) {};
  }
}
