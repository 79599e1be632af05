package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Host;
import dev.formwork.value.ModelObject;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SubmittedDataTest {
  private record Widget(String name, ComponentDefinition definition) implements Component {
    @Override
    public Object createController(Host host) {
      return new ModelObject();
    }
  }

  @DataProvider
  Object[][] cuts() {
    return new Object[][] {
      {
        "<input ng-model='visit.guest'><input ng-model='visit.none'>",
        "{'visit':{'guest':'Zoë','vip':true},'prices':[1]}",
        "{'visit':{'guest':'Zoë'}}"
      },
      {
        "<input ng-if='false' ng-model='a'><input ng-hide='true' ng-model='b'>",
        "{'a':'1','b':'2'}",
        "{'b':'2'}"
      },
      {
        "<p ng-repeat='row in rows'><input ng-model='row.item'></p>",
        "{'rows':[{'item':'a','cost':1},{'cost':2},{'item':'c'},{}]}",
        "{'rows':[{'item':'a'},{},{'item':'c'},{}]}"
      },
      {
        "<p ng-repeat=\"r in o.rows | orderBy:'item' track by r.item\"><input ng-model='r.item'>",
        "{'o':{'rows':[{'item':'b'},{'item':'a'}]}}",
        "{'o':{'rows':[{'item':'b'},{'item':'a'}]}}"
      },
      {
        "<p ng-repeat='r in shown = (rows | filter:{on:true})'><input ng-model='r.item'></p>",
        "{'rows':[{'item':'a'},{'item':'b','on':true}]}",
        "{'rows':[null,{'item':'b'}]}"
      },
      {
        "<p ng-repeat='d in days'><b data-ng-repeat='t in d.tasks'><input ng-model='t.what'></b>",
        "{'days':[{'tasks':[{'what':'a'}]},{'tasks':[{'what':'b'},{'what':'c','x':1}]}]}",
        "{'days':[{'tasks':[{'what':'a'}]},{'tasks':[{'what':'b'},{'what':'c'}]}]}"
      },
      {
        "<input ng-repeat='t in tags track by $index' ng-model='tags[$index]'>",
        "{'tags':['a','a']}",
        "{'tags':['a','a']}"
      },
      {"<input ng-repeat='t in tags' ng-model='t'>", "{'tags':['a','b']}", "{'tags':['a','b']}"},
      {
        "<input ng-repeat='(key, p) in people' ng-model='p.name'>",
        "{'people':{'1':{'name':'a','x':1}}}",
        "{'people':{'1':{'name':'a'}}}"
      },
      {
        "<dt ng-repeat-start='r in rows'></dt><dd ng-repeat-end><input ng-model='r.item'></dd>",
        "{'rows':[{'item':'a','x':1},{'item':'b'}]}",
        "{'rows':[{'item':'a'},{'item':'b'}]}"
      },
      {
        "<p ng-repeat='r in rows.slice(1)'><input ng-model='r.item'></p>",
        "{'rows':[{'item':'a'},{'item':'b'}]}",
        "{'rows':[null,{'item':'b'}]}"
      },
      {
        "<p ng-init='chosen = rows[0]'><input ng-repeat='r in rows' ng-model='r.item'></p>",
        "{'rows':[{'item':'a'}]}",
        "{'rows':[{'item':'a'}]}"
      },
      {
        "<p ng-if='true' ng-init='to = user.address'><input ng-model='to.city'></p>",
        "{'user':{'address':{'city':'Lima','zip':'1'}}}",
        "{'user':{'address':{'city':'Lima'}}}"
      },
      {"<p ng-if='true'><input ng-model='$parent.name'></p>", "{'name':'a'}", "{'name':'a'}"},
      {
        "<input ng-repeat='f in fields' ng-model='answers[f.key]'>",
        "{'fields':[{'key':'a b'},{'key':'7'}],'answers':{'a b':'x','7':'y','z':'z'}}",
        "{'answers':{'7':'y','a b':'x'}}"
      },
    };
  }

  @DataProvider
  Object[][] passwords() {
    return new Object[][] {
      {
        "<input ng-model='u.name'><input type='password' ng-model='u.pin'>",
        "{'u':{'name':'a','pin':'secret'}}",
        "{'u':{'name':'a'}}"
      },
      {
        "<div ng-model='u'></div><input type='PASSWORD' ng-model='u.pin'><input ng-model='u.pin'>",
        "{'u':{'name':'a','pin':'secret'}}",
        "{'u':{'name':'a'}}"
      },
      {
        "<input ng-repeat='f in fields' ng-attr-type='{{f.type}}' ng-model='f.value'>",
        "{'fields':[{'type':'password','value':'secret'},{'type':'text','value':'a'}]}",
        "{'fields':[{},{'value':'a'}]}"
      },
    };
  }

  @Test(dataProvider = "cuts")
  public void storesWhatRenderedControlsBind(String html, String model, String data) {
    RuntimeFixture runtime = new RuntimeFixture();
    assertThat(runtime.stored(runtime.open("<form>" + html + "</form>", model))).isEqualTo(data);
  }

  @Test(dataProvider = "passwords")
  public void storesAllButPasswords(String html, String model, String data) {
    storesWhatRenderedControlsBind(html, model, data);
  }

  @Test
  public void storesWhatWasTypedIntoAShadowingField() {
    RuntimeFixture runtime = new RuntimeFixture();
    Page page =
        runtime.open("<form><p ng-if='true'><input ng-model='n'></p></form>", "{'n':'old'}");
    page.type("input", "new");
    assertThat(runtime.stored(page)).isEqualTo("{'n':'new'}");
  }

  @Test
  public void leavesOutTheControlsOfAnotherForm() {
    RuntimeFixture runtime = new RuntimeFixture();
    Page page =
        runtime.open(
            "<form><input ng-model='a'></form><form><input ng-model='b' required></form>",
            "{'a':'1'}");
    assertThat(runtime.stored(page)).isEqualTo("{'a':'1'}");
  }

  @Test
  public void followsAComponentsBindingsBackToTheModel() {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.offer(
        5,
        new Widget(
            "twoFields",
            ComponentDefinition.of("<input ng-model='$ctrl.text'><input ng-model='$ctrl.to.city'>")
                .withBinding("text", "=?nickName")
                .withBinding("to", "<")));
    Page page =
        runtime.open(
            "<form><two-fields ng-repeat='p in people' nick-name='p.nick' to='p.home'></form>",
            "{'people':[{'nick':'a','home':{'city':'Lima','x':1}},{'nick':'b','home':{}}]}");
    page.type("input", "typed");
    assertThat(runtime.stored(page))
        .isEqualTo("{'people':[{'nick':'typed','home':{'city':'Lima'}},{'nick':'b'}]}");
  }

  @Test
  public void storesACustomControlsValueUnlessAPasswordFieldIsInsideIt() {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.offer(
        5,
        new Widget(
            "box",
            ComponentDefinition.of("<input ng-attr-type='{{$ctrl.kind}}' ng-model='$ctrl.draft'>")
                .withBinding("kind", "@")));
    Page page =
        runtime.open(
            "<form><box kind=text ng-model=name></box><box kind=password ng-model=pin></box></form>",
            "{'name':'a','pin':'secret'}");
    page.type("input", "private");
    assertThat(runtime.stored(page)).isEqualTo("{'name':'a'}");
  }

  @DataProvider
  Object[] reveals() {
    return new Object[] {
      "<input ng-attr-type=\"{{shown ? 'text' : 'password'}}\" ng-model='u.pin'>",
      "<input ng-if='!shown' type='password' ng-model='u.pin'><input ng-if=shown ng-model='u.pin'>"
    };
  }

  @Test(dataProvider = "reveals")
  public void neverStoresAPasswordThatIsBeingShown(String html) {
    RuntimeFixture runtime = new RuntimeFixture();
    Page page =
        runtime.open("<form><a ng-click='shown = true'></a>" + html + "</form>", "{'u':{}}");
    page.type("input", "secret");
    page.click("a");
    assertThat(page.element("input").value()).isEqualTo("secret");
    assertThat(runtime.stored(page)).isEqualTo("{'u':{}}");
  }
}
