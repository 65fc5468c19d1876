<doxygenlayout version="1.0">
  <!-- SPDX-License-Identifier: GPL-3.0-or-later -->
  <!-- A class's description has its preconditions and costs, so it comes before the members. -->
  <class>
    <includes visible="$SHOW_INCLUDE_FILES"/>
    <detaileddescription title="Description"/>
    <memberdecl>
      <nestedclasses visible="yes" title=""/>
      <publictypes title=""/>
      <publicmethods title=""/>
      <publicstaticmethods title=""/>
      <publicattributes title=""/>
      <publicstaticattributes title=""/>
      <friends title=""/>
      <related title="" subtitle=""/>
      <membergroups visible="yes"/>
    </memberdecl>
    <memberdef>
      <inlineclasses title=""/>
      <typedefs title=""/>
      <enums title=""/>
      <constructors title=""/>
      <functions title=""/>
      <related title=""/>
      <variables title=""/>
    </memberdef>
    <allmemberslink visible="yes"/>
  </class>
</doxygenlayout>
