import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Scanner;
import org.obolibrary.robot.*;

/** Many calls of ROBOT in one JVM. Each line of input has the arguments of one, with tabs between them. */
class RobotCalls {
    public static void main(String[] arguments) throws Exception {
        CommandManager robot = new Survivor();
        List.of(new ConvertCommand(), new MergeCommand(), new ReasonCommand(), new ReduceCommand(),
                        new MaterializeCommand(), new ExplainCommand())
                .forEach(command -> robot.addCommand(command.getName(), command));
        new PluginManager().addPluggableCommands(robot);
        for (Scanner calls = new Scanner(System.in, StandardCharsets.UTF_8); calls.hasNextLine(); ) {
            int status = 0;
            try {
                robot.execute(null, calls.nextLine().split("\t"));
            } catch (AssertionError failure) {
                System.out.println(failure.getCause());
                status = failure.getCause() instanceof Exception ? 1 : 2;
            }
            System.out.println("end of call " + status);
        }
    }
}

/** ROBOT ends the JVM when a command throws an exception, but lets an error through. */
class Survivor extends CommandManager {
    @Override
    public void addCommand(String name, Command command) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.invoke(command, arguments);
            } catch (InvocationTargetException e) {
                throw new AssertionError(e.getCause());
            }
        };
        Class<?>[] types = {Command.class};
        super.addCommand(name, (Command) Proxy.newProxyInstance(Command.class.getClassLoader(), types, handler));
    }
}
