Acl:
  type: object
  description: >-
    Who holds which role at one level. A name may stand once only. The same name in another letter case is not refused,
    and the stronger role wins. A role given here overrides an inherited one. Replies hold all four role keys; a request
    may leave some out. These roles govern Enterprise Manager alone, not Replicate's own console.
  x-marker: [admin_role, designer_role, operator_role, viewer_role, disable_inheritance]
  properties:
    admin_role: { $ref: "#/AclRole" }
    designer_role: { $ref: "#/AclRole" }
    operator_role: { $ref: "#/AclRole" }
    viewer_role: { $ref: "#/AclRole" }
    disable_inheritance:
      {
        type: boolean,
        default: false,
        description: "When true, the roles of the levels above do not apply, so this ACL must name an Admin.",
      }
  example:
    admin_role: { users: [], groups: [{ name: CORP\aem-admins }] }
    designer_role: null
    operator_role: { users: [{ name: CORP\svc-scheduler }], groups: [] }
    viewer_role: null
    disable_inheritance: false
AclRole:
  type: object
  nullable: true
  description: The holders of a role, or `null` for none.
  required: [users, groups]
  properties:
    users: { type: array, items: { $ref: "#/Principal" }, description: The accounts in the role. }
    groups: { type: array, items: { $ref: "#/Principal" }, description: The groups in the role. }
Principal:
  type: object
  description: An Active Directory user or group.
  required: [name]
  x-marker: [name]
  properties:
    name: { type: string, description: 'Written as `DOMAIN\name`.' }
