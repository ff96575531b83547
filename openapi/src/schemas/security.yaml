Acl:
  type: object
  description: >-
    An access control list (ACL), which says who holds which role on a server, a task or an endpoint. List each name
    only once. If a name appears again in another letter case, the server accepts it and the stronger role wins. A role
    in the list overrides an inherited role. A reply has all four role keys, and a request may leave some out. The roles
    apply to Enterprise Manager only, and not to Replicate's own console.
  x-marker: [admin_role, designer_role, operator_role, viewer_role, disable_inheritance]
  properties:
    admin_role: { $ref: "#/AclRole" }
    designer_role: { $ref: "#/AclRole" }
    operator_role: { $ref: "#/AclRole" }
    viewer_role: { $ref: "#/AclRole" }
    disable_inheritance:
      type: boolean
      default: false
      description: >-
        Whether to ignore the roles that are set at higher levels. If true, the access control list must name an Admin.
  example:
    admin_role: { users: [], groups: [{ name: CORP\aem-admins }] }
    designer_role: null
    operator_role: { users: [{ name: CORP\svc-scheduler }], groups: [] }
    viewer_role: null
    disable_inheritance: false
AclRole:
  type: object
  nullable: true
  description: The users and groups that hold one role. It is `null` if nobody holds the role.
  required: [users, groups]
  properties:
    users:
      type: array
      items: { $ref: "#/Principal" }
      description: The Active Directory users that hold the role.
    groups:
      type: array
      items: { $ref: "#/Principal" }
      description: The Active Directory groups that hold the role.
Principal:
  type: object
  description: An Active Directory user or group.
  required: [name]
  x-marker: [name]
  properties:
    name:
      type: string
      description: The name of the user or group, written as `DOMAIN\name`.
