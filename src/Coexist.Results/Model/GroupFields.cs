namespace Coexist.Results.Model;

/// <summary>Fields that a record has once for each of several groups, with the group in their names.</summary>
internal static class GroupFields
{
    public static T Prefixed<T>(this T field, string prefix)
        where T : Field => field with { Name = prefix + field.Name };

    public static T Suffixed<T>(this T field, string ending)
        where T : Field => field with { Name = field.Name + ending };
}
