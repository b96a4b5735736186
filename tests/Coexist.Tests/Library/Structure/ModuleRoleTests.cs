namespace Coexist.Tests;

public class ModuleRoleTests
{
    [Fact]
    public void Roles_are_null_where_degrees_in_a_module_are_equal()
    {
        IReadOnlyList<ModuleRole> roles = ModuleRole.Of(
            Webs.Of("1100 1010 0011 0011"),
            new(0, [1, 1, 2, 2, 1, 1, 2, 2])
        );
        Assert.Equal(0.5, roles[1].Participation);
        Expect.Close(-Math.Sqrt(0.5), roles[1].WithinModuleDegree, 1e-12);
        Assert.Null(roles[2].WithinModuleDegree);
    }
}
