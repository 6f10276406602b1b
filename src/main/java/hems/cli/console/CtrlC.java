package hems.cli.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;

/**
 * Catches one Ctrl-C; a second ends the process as usual. A shutdown hook would come too late to
 * save results. The JDK exports its signals for this, but compiling against them is a warning.
 */
final class CtrlC {
  private CtrlC() {}

  /** Returns what gives Ctrl-C its usual effect again. */
  static Runnable catchOnce(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      Method handle = signal.getMethod("handle", signal, handler);
      CompletableFuture<Object> usual = new CompletableFuture<>();
      Runnable release =
          () -> {
            try {
              handle.invoke(null, interrupt, usual.join());
            } catch (ReflectiveOperationException e) {
              throw new IllegalStateException("Ctrl-C cannot be given back", e);
            }
          };
      InvocationHandler caught =
          (proxy, method, arguments) -> {
            release.run();
            action.run();
            return Void.TYPE;
          };
      usual.complete(
          handle.invoke(
              null,
              interrupt,
              Proxy.newProxyInstance(
                  CtrlC.class.getClassLoader(), new Class<?>[] {handler}, caught)));
      return release;
    } catch (ReflectiveOperationException withoutSignals) {
      return () -> {};
    }
  }
}
