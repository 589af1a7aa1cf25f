using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>Methods of All and State that are not an object's own business.</summary>
internal static class Objects
{
    /// <summary>Makes an instance of a library class. For a program's class generated code does, and only a refusal comes here.</summary>
    public static TomObject Allocate(TomClass self)
    {
        if (self.Unimplemented is { } deferred)
        {
            throw TomCondition.Raise(ConditionKind.Program, self, $"{self} cannot be allocated, as it does not implement '{deferred}'");
        }

        return self.InstanceTag == ClassDirectory.NilTag
            ? throw TomCondition.Raise(ConditionKind.Program, self, $"{self} is abstract and cannot be allocated")
            : self.Native?.Create(self.InstanceTag) ?? new NumberedObject { Tag = self.InstanceTag };
    }

    public static bool IsKindOf(TomObject self, TomObject? @class) =>
        TomRuntime.Current.Classes.LineageOf(self).Includes(Arguments.Required<TomClass>(@class, "a class").InstanceSide);

    public static TomObject? Write(TomObject self, TomObject? stream)
    {
        RunContext.CheckStack();
        self.WriteTo(new(Arguments.Required<IOutput>(stream, "an OutputStream")));
        return stream;
    }
}
