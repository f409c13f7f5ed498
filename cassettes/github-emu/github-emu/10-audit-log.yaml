---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"roles","value":[{"primary":false,"value":"billing_manager"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A39%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225946000,"_document_id":"anonbe255025468e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon288adc39432b","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":296055459,"url_path":"anond3328ec8aab7"},{"@timestamp":1767225946000,"_document_id":"anond74a39fe21e6","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225946000,"_document_id":"anonf8493fc7d625","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225945000,"_document_id":"anon97ab194c7257","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon3ccd5341c5c5","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":296055459,"url_path":"anond3328ec8aab7"},{"@timestamp":1767225945000,"_document_id":"anon0e27813e427c","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225945000,"_document_id":"anonb779c6b4c1ed","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anondbda748cea15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon25ff23900fe4","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225944000,"_document_id":"anon40fd231fbaaa","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anone43cdc86f3c5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anon8e04d2811b3a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225943000,"_document_id":"anon64a93037b6b9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon6547e656a6e1","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":1509019453,"url_path":"anon843e51ca856f"},{"@timestamp":1767225943000,"_document_id":"anonf744342a6314","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"anonc5e53080dc1e","user_id":1729391348},{"@timestamp":1767225943000,"_document_id":"anonb9465065afd9","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"anonc5e53080dc1e","user_id":1729391348},{"@timestamp":1767225942000,"_document_id":"anon346b3498f97e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon288adc39432b","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":296055459,"url_path":"anon843e51ca856f"},{"@timestamp":1767225942000,"_document_id":"anon920a51058db0","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225942000,"_document_id":"anonb3085627e74b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225941000,"_document_id":"anon4790dc501405","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon3ccd5341c5c5","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":296055459,"url_path":"anon843e51ca856f"},{"@timestamp":1767225941000,"_document_id":"anon45db462f91a3","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225941000,"_document_id":"anonafe79fe0bf85","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anone370e2452701","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225940000,"_document_id":"anonbd41c8d35367","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anon61dae8b3a04e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anon2d3197b43606","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225939000,"_document_id":"anon1d8dfb666751","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"request_method":"anon6547e656a6e1","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":1509019453,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225939000,"_document_id":"anon707f703f5767","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"user":"anon0683e4200f8d","user_id":1044692980},{"@timestamp":1767225939000,"_document_id":"anone193412d3514","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"anon0683e4200f8d","user_id":1044692980}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxjidto7","emails":[{"primary":true,"type":"work","value":"sp5mcwxjidto7-ada@example.com"}],"externalId":"sp5mcwxjidto7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjidto7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.create-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjidto7","emails":[{"primary":true,"type":"work","value":"sp5mcwxjidto7-ada@example.com"}],"externalId":"sp5mcwxjidto7-ada-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:33.000Z","lastModified":"2026-01-01T00:06:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjidto7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","members":[{"displayName":"Ada","value":"72b151c6-52a3-4938-9f23-16c7355351a2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.create-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2","display":"Ada sp5mcwxjidto7","value":"72b151c6-52a3-4938-9f23-16c7355351a2"}],"meta":{"created":"2026-01-01T00:06:34.000Z","lastModified":"2026-01-01T00:06:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.create-group
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A06%3A29%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225994000,"_document_id":"anonccf7b394f7de","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"request_method":"anon25ff23900fe4","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225994000,"_document_id":"anonfc08368ebd88","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225994000,"_document_id":"anon2b9389e37ec5","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd"},{"@timestamp":1767225994000,"_document_id":"anon3cfd202293ae","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd"},{"@timestamp":1767225993000,"_document_id":"anonab30734502b5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"request_method":"anon25ff23900fe4","scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225993000,"_document_id":"anonb96ec251b969","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225993000,"_document_id":"anone83137d9a4ec","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225992000,"_document_id":"anon4f2216b2887b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"request_method":"anon6547e656a6e1","scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","status_code":1509019453,"url_path":"anon236f6374f06f"},{"@timestamp":1767225992000,"_document_id":"anonf792988392ed","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"user":"anon25f4c8b38dcb","user_id":195936844},{"@timestamp":1767225992000,"_document_id":"anonf42092eb4d3c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","user":"anon25f4c8b38dcb","user_id":195936844},{"@timestamp":1767225991000,"_document_id":"anon60ff37210830","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"request_method":"anon25ff23900fe4","scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225991000,"_document_id":"anon5c946c77eeff","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"user":"sp5mcwxobd8z0-ada_octo","user_id":195936844},{"@timestamp":1767225991000,"_document_id":"anon7e15a6322d73","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","user":"sp5mcwxobd8z0-ada_octo","user_id":195936844},{"@timestamp":1767225990000,"_document_id":"anon3ed7c081612c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"request_method":"anon6547e656a6e1","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":1509019453,"url_path":"anon8d6ad0d8bbff"},{"@timestamp":1767225990000,"_document_id":"anon0fbcf00eb6d6","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225990000,"_document_id":"anonb2332c11dfe8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anonac9cb30485b4","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"request_method":"anon288adc39432b","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":296055459,"url_path":"anon8d6ad0d8bbff"},{"@timestamp":1767225989000,"_document_id":"anonb95f7d21f9a4","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anonefd1f3989ad1","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anon7b3dccbb0f0d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anona9344bfde84b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpt21ln","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt21ln-ada@example.com"}],"externalId":"sp5mcwxpt21ln-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt21ln-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.create-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpt21ln","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt21ln-ada@example.com"}],"externalId":"sp5mcwxpt21ln-ada-ext","id":"23613fa7-0164-44c6-8c72-468015b3ca4d","meta":{"created":"2026-01-01T00:06:26.000Z","lastModified":"2026-01-01T00:06:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23613fa7-0164-44c6-8c72-468015b3ca4d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt21ln-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/23613fa7-0164-44c6-8c72-468015b3ca4d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.create-user
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A06%3A21%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225986000,"_document_id":"anoncbfe4248386e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"request_method":"anon25ff23900fe4","scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225986000,"_document_id":"anon33f2d4ddd175","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"user":"sp5mcwxpt21ln-ada_octo","user_id":237493666},{"@timestamp":1767225986000,"_document_id":"anond98e3aa06062","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","user":"sp5mcwxpt21ln-ada_octo","user_id":237493666},{"@timestamp":1767225985000,"_document_id":"anon42941a5bddec","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"message":"anon1553038a0260","request_method":"anon25ff23900fe4","status_code":1164524790,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225985000,"_document_id":"anon6cd572b7f23c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"request_method":"anon6547e656a6e1","scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","status_code":1509019453,"url_path":"anon2bf4a35666fa"},{"@timestamp":1767225985000,"_document_id":"anon9dc9fdde02d4","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"user":"anonf68f84e6d48b","user_id":1694623420},{"@timestamp":1767225985000,"_document_id":"anon1908ae2d2567","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","user":"anonf68f84e6d48b","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anon96bf4d477420","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"request_method":"anon25ff23900fe4","scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225984000,"_document_id":"anon713b058594fc","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anonc54c0e3a0ea4","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anonb976300bb222","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225983000,"_document_id":"anon51e5716aad6b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"request_method":"anon6547e656a6e1","scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","status_code":1509019453,"url_path":"anon9acdb1de59ce"},{"@timestamp":1767225983000,"_document_id":"anon9b21130d1609","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"user":"anon8730c39c6407","user_id":1285530640},{"@timestamp":1767225983000,"_document_id":"anon1a2e9d3f0d26","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","user":"anon8730c39c6407","user_id":1285530640},{"@timestamp":1767225982000,"_document_id":"anone1dc493aea12","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225982000,"request_method":"anon25ff23900fe4","scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225982000,"_document_id":"anon3d0787a04106","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225982000,"user":"sp5mcwx5hmjjj-ada_octo","user_id":1285530640},{"@timestamp":1767225982000,"_document_id":"anon35c4d8ed5a07","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225982000,"user":"sp5mcwx5hmjjj-ada_octo","user_id":1285530640},{"@timestamp":1767225982000,"_document_id":"anon1f3affbf5cb5","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225982000,"scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","user":"sp5mcwx5hmjjj-ada_octo","user_id":1285530640},{"@timestamp":1767225981000,"_document_id":"anon0c2a5bc6c02e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225981000,"request_method":"anon6547e656a6e1","scim_user_id":"2ed830a6-e46e-4371-b500-89d372b20864","status_code":1509019453,"url_path":"anon5e8d8e06dfb3"},{"@timestamp":1767225981000,"_document_id":"anon9bf0565fc4db","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225981000,"user":"anonac96519ccb56","user_id":350584790},{"@timestamp":1767225981000,"_document_id":"anon90296555716f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225981000,"scim_user_id":"2ed830a6-e46e-4371-b500-89d372b20864","user":"anonac96519ccb56","user_id":350584790}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx37x2au-ops","externalId":"sp5mcwx37x2au-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.delete-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx37x2au-ops","externalId":"sp5mcwx37x2au-ops-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3f574e0f-356a-402b-8370-949fc1f9f632
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.delete-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3f574e0f-356a-402b-8370-949fc1f9f632
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.delete-group
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A06%3A32%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225998000,"_document_id":"anon39b71df83097","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225998000,"request_method":"anon6547e656a6e1","scim_group_id":"3f574e0f-356a-402b-8370-949fc1f9f632","status_code":1509019453,"url_path":"anon249ce2991b8a"},{"@timestamp":1767225998000,"_document_id":"anon518528a61e98","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225998000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"3f574e0f-356a-402b-8370-949fc1f9f632"},{"@timestamp":1767225997000,"_document_id":"anon9dc4d137072f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225997000,"request_method":"anon25ff23900fe4","scim_group_id":"3f574e0f-356a-402b-8370-949fc1f9f632","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225997000,"_document_id":"anond1c267a13ed6","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225997000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"3f574e0f-356a-402b-8370-949fc1f9f632"},{"@timestamp":1767225997000,"_document_id":"anonc138cfe370c0","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225997000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"3f574e0f-356a-402b-8370-949fc1f9f632"},{"@timestamp":1767225996000,"_document_id":"anona55a09ba680d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225996000,"request_method":"anon6547e656a6e1","scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","status_code":1509019453,"url_path":"anon595add5bb173"},{"@timestamp":1767225996000,"_document_id":"anon580bd08417fa","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225996000,"user":"anonebdd6d1215df","user_id":685652539},{"@timestamp":1767225996000,"_document_id":"anon16304f94f7f5","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225996000,"scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","user":"anonebdd6d1215df","user_id":685652539},{"@timestamp":1767225995000,"_document_id":"anon4ecbadd0c443","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225995000,"request_method":"anon6547e656a6e1","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","status_code":1509019453,"url_path":"anon7ca5960fa5c8"},{"@timestamp":1767225995000,"_document_id":"anon624444d1b8a0","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225995000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd"},{"@timestamp":1767225994000,"_document_id":"anonccf7b394f7de","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"request_method":"anon25ff23900fe4","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225994000,"_document_id":"anonfc08368ebd88","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225994000,"_document_id":"anon2b9389e37ec5","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd"},{"@timestamp":1767225994000,"_document_id":"anon3cfd202293ae","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225994000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd"},{"@timestamp":1767225993000,"_document_id":"anonab30734502b5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"request_method":"anon25ff23900fe4","scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225993000,"_document_id":"anonb96ec251b969","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225993000,"_document_id":"anone83137d9a4ec","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225993000,"scim_user_id":"72b151c6-52a3-4938-9f23-16c7355351a2","user":"sp5mcwxjidto7-ada_octo","user_id":685652539},{"@timestamp":1767225992000,"_document_id":"anon4f2216b2887b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"request_method":"anon6547e656a6e1","scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","status_code":1509019453,"url_path":"anon236f6374f06f"},{"@timestamp":1767225992000,"_document_id":"anonf792988392ed","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"user":"anon25f4c8b38dcb","user_id":195936844},{"@timestamp":1767225992000,"_document_id":"anonf42092eb4d3c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","user":"anon25f4c8b38dcb","user_id":195936844}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxobd8z0","emails":[{"primary":true,"type":"work","value":"sp5mcwxobd8z0-ada@example.com"}],"externalId":"sp5mcwxobd8z0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobd8z0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.delete-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxobd8z0","emails":[{"primary":true,"type":"work","value":"sp5mcwxobd8z0-ada@example.com"}],"externalId":"sp5mcwxobd8z0-ada-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","meta":{"created":"2026-01-01T00:06:31.000Z","lastModified":"2026-01-01T00:06:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobd8z0-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.delete-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.delete-user
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A06%3A26%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225992000,"_document_id":"anon4f2216b2887b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"request_method":"anon6547e656a6e1","scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","status_code":1509019453,"url_path":"anon236f6374f06f"},{"@timestamp":1767225992000,"_document_id":"anonf792988392ed","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"user":"anon25f4c8b38dcb","user_id":195936844},{"@timestamp":1767225992000,"_document_id":"anonf42092eb4d3c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225992000,"scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","user":"anon25f4c8b38dcb","user_id":195936844},{"@timestamp":1767225991000,"_document_id":"anon60ff37210830","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"request_method":"anon25ff23900fe4","scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225991000,"_document_id":"anon5c946c77eeff","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"user":"sp5mcwxobd8z0-ada_octo","user_id":195936844},{"@timestamp":1767225991000,"_document_id":"anon7e15a6322d73","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225991000,"scim_user_id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","user":"sp5mcwxobd8z0-ada_octo","user_id":195936844},{"@timestamp":1767225990000,"_document_id":"anon3ed7c081612c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"request_method":"anon6547e656a6e1","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":1509019453,"url_path":"anon8d6ad0d8bbff"},{"@timestamp":1767225990000,"_document_id":"anon0fbcf00eb6d6","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225990000,"_document_id":"anonb2332c11dfe8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225990000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anonac9cb30485b4","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"request_method":"anon288adc39432b","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":296055459,"url_path":"anon8d6ad0d8bbff"},{"@timestamp":1767225989000,"_document_id":"anonb95f7d21f9a4","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anonefd1f3989ad1","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anon7b3dccbb0f0d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anona9344bfde84b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225988000,"_document_id":"anon355afcddad2a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"request_method":"anon25ff23900fe4","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225988000,"_document_id":"anon12d005d21170","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"user":"sp5mcwx5mgzak-ada_octo","user_id":1038622255},{"@timestamp":1767225988000,"_document_id":"anon109409206eec","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"sp5mcwx5mgzak-ada_octo","user_id":1038622255},{"@timestamp":1767225987000,"_document_id":"anon522e26c35870","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"request_method":"anon6547e656a6e1","scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","status_code":1509019453,"url_path":"anonecf2ddc6933a"},{"@timestamp":1767225987000,"_document_id":"anon85a8ffea4570","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"user":"anon719eac76677e","user_id":237493666},{"@timestamp":1767225987000,"_document_id":"anon715fdf87f9ae","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","user":"anon719eac76677e","user_id":237493666},{"@timestamp":1767225986000,"_document_id":"anoncbfe4248386e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"request_method":"anon25ff23900fe4","scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225986000,"_document_id":"anon33f2d4ddd175","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"user":"sp5mcwxpt21ln-ada_octo","user_id":237493666},{"@timestamp":1767225986000,"_document_id":"anond98e3aa06062","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","user":"sp5mcwxpt21ln-ada_octo","user_id":237493666}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"roles","value":[{"primary":false,"value":"enterprise_owner"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A35%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225942000,"_document_id":"anon346b3498f97e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon288adc39432b","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":296055459,"url_path":"anon843e51ca856f"},{"@timestamp":1767225942000,"_document_id":"anon920a51058db0","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225942000,"_document_id":"anonb3085627e74b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225941000,"_document_id":"anon4790dc501405","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon3ccd5341c5c5","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":296055459,"url_path":"anon843e51ca856f"},{"@timestamp":1767225941000,"_document_id":"anon45db462f91a3","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225941000,"_document_id":"anonafe79fe0bf85","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anone370e2452701","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225940000,"_document_id":"anonbd41c8d35367","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anon61dae8b3a04e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225940000,"_document_id":"anon2d3197b43606","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"sp5mcwxb84qfs-ada_octo","user_id":1729391348},{"@timestamp":1767225939000,"_document_id":"anon1d8dfb666751","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"request_method":"anon6547e656a6e1","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":1509019453,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225939000,"_document_id":"anon707f703f5767","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"user":"anon0683e4200f8d","user_id":1044692980},{"@timestamp":1767225939000,"_document_id":"anone193412d3514","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"anon0683e4200f8d","user_id":1044692980},{"@timestamp":1767225938000,"_document_id":"anon409c54f4d6e6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"request_method":"anon288adc39432b","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":296055459,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225938000,"_document_id":"anond212c26e9adb","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225937000,"_document_id":"anon33834a4e1472","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"request_method":"anon3ccd5341c5c5","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":296055459,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225937000,"_document_id":"anon5caf1f48f1ef","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225936000,"_document_id":"anon37ffd3a70ae1","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"request_method":"anon25ff23900fe4","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225936000,"_document_id":"anon4c2c49d261c4","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225936000,"_document_id":"anonc62af7d5fdb7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225935000,"_document_id":"anon5120fce2d115","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"request_method":"anon6547e656a6e1","scim_group_id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","status_code":1509019453,"url_path":"anone7cfea188f69"},{"@timestamp":1767225935000,"_document_id":"anon0dd0e693e945","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"external_group":"sp5mcwxeccbyl-ops","scim_group_id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:03:46.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:03:46.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:03:46.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvn0ebw-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: PUT
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.group-failures-and-reads
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A41%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225826000,"_document_id":"anon1d0f396c509a","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_group_id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","status_code":1164524790,"url_path":"anonfd0802a6f2b5"},{"@timestamp":1767225826000,"_document_id":"anon9ef7ad4f6251","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon25ff23900fe4","scim_group_id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225826000,"_document_id":"anon0db7203ab670","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96"},{"@timestamp":1767225826000,"_document_id":"anonc5c91bca4756","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96"},{"@timestamp":1767225825000,"_document_id":"anonedfd3bed941b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"request_method":"anon6547e656a6e1","scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","status_code":1509019453,"url_path":"anon860c97e84470"},{"@timestamp":1767225825000,"_document_id":"anon18e54adb7eba","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"user":"anon4f4cc69baaac","user_id":1859847065},{"@timestamp":1767225825000,"_document_id":"anon3d0fe97ae3de","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","user":"anon4f4cc69baaac","user_id":1859847065},{"@timestamp":1767225824000,"_document_id":"anonee23b9a52553","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","status_code":1164524790,"url_path":"anon860c97e84470"},{"@timestamp":1767225824000,"_document_id":"anon355c9e9aa97a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"request_method":"anon25ff23900fe4","scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225824000,"_document_id":"anond8f8ca224da2","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"user":"sp5mcwxdzkmh0-one_octo","user_id":1859847065},{"@timestamp":1767225824000,"_document_id":"anon8e8e8ecb434e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","user":"sp5mcwxdzkmh0-one_octo","user_id":1859847065},{"@timestamp":1767225823000,"_document_id":"anon9eabc410f7fd","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"request_method":"anon6547e656a6e1","scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":1509019453,"url_path":"anondfd656e368ee"},{"@timestamp":1767225823000,"_document_id":"anon598fe4410075","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"user":"anoncf98200b849a","user_id":360333865},{"@timestamp":1767225823000,"_document_id":"anon2905f4152337","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","user":"anoncf98200b849a","user_id":360333865},{"@timestamp":1767225822000,"_document_id":"anonc1e5e4922c3f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"request_method":"anon6547e656a6e1","scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","status_code":1509019453,"url_path":"anon25b2f259e584"},{"@timestamp":1767225822000,"_document_id":"anon5772412f88b1","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"user":"anon3c2bd354ccbc","user_id":1098160907},{"@timestamp":1767225822000,"_document_id":"anonca1f41136381","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","user":"anon3c2bd354ccbc","user_id":1098160907},{"@timestamp":1767225821000,"_document_id":"anon19e5cd66315a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"request_method":"anon6547e656a6e1","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":1509019453,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225821000,"_document_id":"anon9ae14e268021","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.restore
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A43%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225950000,"_document_id":"anon1a847a25795e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"request_method":"anon288adc39432b","scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","status_code":296055459,"url_path":"anon83003f8b4170"},{"@timestamp":1767225950000,"_document_id":"anon1873b67e4156","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225950000,"_document_id":"anon17a60baea4ff","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"old_login":"anon13d35bc461f3","user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225950000,"_document_id":"anoncc2355d4d6b3","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225950000,"_document_id":"anonee2916a8e9da","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225949000,"_document_id":"anon1e230cbe3ad4","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"request_method":"anon288adc39432b","scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","status_code":296055459,"url_path":"anon83003f8b4170"},{"@timestamp":1767225949000,"_document_id":"anon7b3f21591cb0","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","user":"anon13d35bc461f3","user_id":659786497},{"@timestamp":1767225949000,"_document_id":"anon61a475c72390","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"old_login":"sp5mcwxodmilg-ada_octo","user":"anon13d35bc461f3","user_id":659786497},{"@timestamp":1767225949000,"_document_id":"anon37880d3660c9","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"user":"anon13d35bc461f3","user_id":659786497},{"@timestamp":1767225949000,"_document_id":"anon1b65ce67125f","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"user":"anon13d35bc461f3","user_id":659786497},{"@timestamp":1767225948000,"_document_id":"anon2ed9173659ee","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"request_method":"anon25ff23900fe4","scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225948000,"_document_id":"anon0af1e9923792","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225948000,"_document_id":"anonb0b747fefb26","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"scim_user_id":"039535a9-92d1-43cc-b313-2d6b306f5724","user":"sp5mcwxodmilg-ada_octo","user_id":659786497},{"@timestamp":1767225947000,"_document_id":"anone64fadecedc9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"request_method":"anon6547e656a6e1","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":1509019453,"url_path":"anond3328ec8aab7"},{"@timestamp":1767225947000,"_document_id":"anonae8634eeb2e5","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"user":"anon93d6a09bf607","user_id":356475322},{"@timestamp":1767225947000,"_document_id":"anon3d8606918b1c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"anon93d6a09bf607","user_id":356475322},{"@timestamp":1767225946000,"_document_id":"anonbe255025468e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon288adc39432b","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":296055459,"url_path":"anond3328ec8aab7"},{"@timestamp":1767225946000,"_document_id":"anond74a39fe21e6","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225946000,"_document_id":"anonf8493fc7d625","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225945000,"_document_id":"anon97ab194c7257","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon3ccd5341c5c5","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":296055459,"url_path":"anond3328ec8aab7"},{"@timestamp":1767225945000,"_document_id":"anon0e27813e427c","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225945000,"_document_id":"anonb779c6b4c1ed","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anondbda748cea15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon25ff23900fe4","scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225944000,"_document_id":"anon40fd231fbaaa","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anone43cdc86f3c5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225944000,"_document_id":"anon8e04d2811b3a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"scim_user_id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","user":"sp5mcwxugecrk-ada_octo","user_id":356475322},{"@timestamp":1767225943000,"_document_id":"anon64a93037b6b9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon6547e656a6e1","scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","status_code":1509019453,"url_path":"anon843e51ca856f"},{"@timestamp":1767225943000,"_document_id":"anonf744342a6314","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"anonc5e53080dc1e","user_id":1729391348},{"@timestamp":1767225943000,"_document_id":"anonb9465065afd9","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","user":"anonc5e53080dc1e","user_id":1729391348}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.suspend
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:28.000Z","lastModified":"2026-01-01T00:06:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.suspend
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:28.000Z","lastModified":"2026-01-01T00:06:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.suspend
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:28.000Z","lastModified":"2026-01-01T00:06:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.suspend
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A06%3A23%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225989000,"_document_id":"anonac9cb30485b4","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"request_method":"anon288adc39432b","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":296055459,"url_path":"anon8d6ad0d8bbff"},{"@timestamp":1767225989000,"_document_id":"anonb95f7d21f9a4","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anonefd1f3989ad1","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anon7b3dccbb0f0d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225989000,"_document_id":"anona9344bfde84b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225989000,"user":"anon5cfd710e53f9","user_id":1038622255},{"@timestamp":1767225988000,"_document_id":"anon355afcddad2a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"request_method":"anon25ff23900fe4","scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225988000,"_document_id":"anon12d005d21170","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"user":"sp5mcwx5mgzak-ada_octo","user_id":1038622255},{"@timestamp":1767225988000,"_document_id":"anon109409206eec","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225988000,"scim_user_id":"c7d5597b-1780-4838-a492-7406ca2920d9","user":"sp5mcwx5mgzak-ada_octo","user_id":1038622255},{"@timestamp":1767225987000,"_document_id":"anon522e26c35870","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"request_method":"anon6547e656a6e1","scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","status_code":1509019453,"url_path":"anonecf2ddc6933a"},{"@timestamp":1767225987000,"_document_id":"anon85a8ffea4570","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"user":"anon719eac76677e","user_id":237493666},{"@timestamp":1767225987000,"_document_id":"anon715fdf87f9ae","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225987000,"scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","user":"anon719eac76677e","user_id":237493666},{"@timestamp":1767225986000,"_document_id":"anoncbfe4248386e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"request_method":"anon25ff23900fe4","scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225986000,"_document_id":"anon33f2d4ddd175","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"user":"sp5mcwxpt21ln-ada_octo","user_id":237493666},{"@timestamp":1767225986000,"_document_id":"anond98e3aa06062","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225986000,"scim_user_id":"23613fa7-0164-44c6-8c72-468015b3ca4d","user":"sp5mcwxpt21ln-ada_octo","user_id":237493666},{"@timestamp":1767225985000,"_document_id":"anon42941a5bddec","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"message":"anon1553038a0260","request_method":"anon25ff23900fe4","status_code":1164524790,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225985000,"_document_id":"anon6cd572b7f23c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"request_method":"anon6547e656a6e1","scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","status_code":1509019453,"url_path":"anon2bf4a35666fa"},{"@timestamp":1767225985000,"_document_id":"anon9dc9fdde02d4","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"user":"anonf68f84e6d48b","user_id":1694623420},{"@timestamp":1767225985000,"_document_id":"anon1908ae2d2567","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225985000,"scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","user":"anonf68f84e6d48b","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anon96bf4d477420","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"request_method":"anon25ff23900fe4","scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225984000,"_document_id":"anon713b058594fc","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anonc54c0e3a0ea4","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225984000,"_document_id":"anonb976300bb222","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225984000,"scim_user_id":"9fa1007e-355d-4d43-a646-30e13431f0f4","user":"sp5mcwxwk3bqg-ada_octo","user_id":1694623420},{"@timestamp":1767225983000,"_document_id":"anon51e5716aad6b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"request_method":"anon6547e656a6e1","scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","status_code":1509019453,"url_path":"anon9acdb1de59ce"},{"@timestamp":1767225983000,"_document_id":"anon9b21130d1609","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"user":"anon8730c39c6407","user_id":1285530640},{"@timestamp":1767225983000,"_document_id":"anon1a2e9d3f0d26","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225983000,"scim_user_id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","user":"anon8730c39c6407","user_id":1285530640}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ada@example.com"}],"externalId":"sp5mcwxa9nj19-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ada@example.com"}],"externalId":"sp5mcwxa9nj19-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:03:36.000Z","lastModified":"2026-01-01T00:03:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ben@example.com"}],"externalId":"sp5mcwxa9nj19-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ben@example.com"}],"externalId":"sp5mcwxa9nj19-ben-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ada","value":"2f35d8ec-d58b-4402-9787-1825710f55bd"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","display":"Ada sp5mcwxa9nj19","value":"2f35d8ec-d58b-4402-9787-1825710f55bd"}],"meta":{"created":"2026-01-01T00:03:38.000Z","lastModified":"2026-01-01T00:03:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","display":"Ada sp5mcwxa9nj19","value":"2f35d8ec-d58b-4402-9787-1825710f55bd"}],"meta":{"created":"2026-01-01T00:03:38.000Z","lastModified":"2026-01-01T00:03:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ben","value":"6eee5826-09ec-48e7-8f29-4058c4af8d75"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","display":"Ben sp5mcwxa9nj19","value":"6eee5826-09ec-48e7-8f29-4058c4af8d75"}],"meta":{"created":"2026-01-01T00:03:38.000Z","lastModified":"2026-01-01T00:03:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","display":"Ben sp5mcwxa9nj19","value":"6eee5826-09ec-48e7-8f29-4058c4af8d75"}],"meta":{"created":"2026-01-01T00:03:38.000Z","lastModified":"2026-01-01T00:03:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxa9nj19-ops-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops-new","externalId":"sp5mcwxa9nj19-ops-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","display":"Ben sp5mcwxa9nj19","value":"6eee5826-09ec-48e7-8f29-4058c4af8d75"}],"meta":{"created":"2026-01-01T00:03:38.000Z","lastModified":"2026-01-01T00:03:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.update-group
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A33%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225820000,"_document_id":"anon009bd3edb99d","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"request_method":"anon288adc39432b","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":296055459,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225820000,"_document_id":"anon3999a43931a0","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225820000,"_document_id":"anonef434ef2208f","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225819000,"_document_id":"anonf5f6f31bbbc0","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"request_method":"anon3ccd5341c5c5","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":296055459,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225819000,"_document_id":"anonb57c5e7d739c","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","user":"sp5mcwxa9nj19-ada_octo","user_id":360333865},{"@timestamp":1767225819000,"_document_id":"anonf99f714cccd5","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","user":"sp5mcwxa9nj19-ben_octo","user_id":1098160907},{"@timestamp":1767225819000,"_document_id":"anon3ad4d1ad3c09","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225818000,"_document_id":"anoneaaa583bbce2","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"request_method":"anon25ff23900fe4","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225818000,"_document_id":"anon4d0144492242","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","user":"sp5mcwxa9nj19-ada_octo","user_id":360333865},{"@timestamp":1767225818000,"_document_id":"anonf1aea8c5db7d","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225818000,"_document_id":"anonebdeb4873989","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225817000,"_document_id":"anon4b5a8dfef24e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"request_method":"anon25ff23900fe4","scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225817000,"_document_id":"anon780105f0a57a","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"user":"sp5mcwxa9nj19-ben_octo","user_id":1098160907},{"@timestamp":1767225817000,"_document_id":"anon3c8bcb1b9097","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","user":"sp5mcwxa9nj19-ben_octo","user_id":1098160907},{"@timestamp":1767225816000,"_document_id":"anon970d2f048148","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"request_method":"anon25ff23900fe4","scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225816000,"_document_id":"anon84edd56ae38b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"user":"sp5mcwxa9nj19-ada_octo","user_id":360333865},{"@timestamp":1767225816000,"_document_id":"anon33c8f9f5365f","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","user":"sp5mcwxa9nj19-ada_octo","user_id":360333865},{"@timestamp":1767225815000,"_document_id":"anoneaecb6115624","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"request_method":"anon6547e656a6e1","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":1509019453,"url_path":"anonfdadb810e6cc"},{"@timestamp":1767225815000,"_document_id":"anone4b61169517d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225815000,"_document_id":"anon50a21cb5e22c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225814000,"_document_id":"anon3545ad53b09f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"request_method":"anon6547e656a6e1","scim_group_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","status_code":1509019453,"url_path":"anon86207600c24e"},{"@timestamp":1767225814000,"_document_id":"anone5c46f43068a","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"external_group":"sp5mcwxyhtr9f-new","scim_group_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0"},{"@timestamp":1767225813000,"_document_id":"anon13156438cf8d","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"request_method":"anon288adc39432b","scim_group_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","status_code":296055459,"url_path":"anon86207600c24e"},{"@timestamp":1767225813000,"_document_id":"anonbf3c3f386ab0","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"external_group":"sp5mcwxyhtr9f-new","scim_group_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0"},{"@timestamp":1767225813000,"_document_id":"anon09c529128867","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"external_group":"sp5mcwxyhtr9f-new","scim_group_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.update-user
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A31%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225938000,"_document_id":"anon409c54f4d6e6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"request_method":"anon288adc39432b","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":296055459,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225938000,"_document_id":"anond212c26e9adb","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225937000,"_document_id":"anon33834a4e1472","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"request_method":"anon3ccd5341c5c5","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":296055459,"url_path":"anon135c325e3e7a"},{"@timestamp":1767225937000,"_document_id":"anon5caf1f48f1ef","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225936000,"_document_id":"anon37ffd3a70ae1","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"request_method":"anon25ff23900fe4","scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225936000,"_document_id":"anon4c2c49d261c4","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225936000,"_document_id":"anonc62af7d5fdb7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"scim_user_id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","user":"sp5mcwxforu7z-ada_octo","user_id":1044692980},{"@timestamp":1767225935000,"_document_id":"anon5120fce2d115","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"request_method":"anon6547e656a6e1","scim_group_id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","status_code":1509019453,"url_path":"anone7cfea188f69"},{"@timestamp":1767225935000,"_document_id":"anon0dd0e693e945","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"external_group":"sp5mcwxeccbyl-ops","scim_group_id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8"},{"@timestamp":1767225934000,"_document_id":"anon980386ac09c5","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"request_method":"anon6547e656a6e1","scim_group_id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","status_code":1509019453,"url_path":"anon7c23ba956a68"},{"@timestamp":1767225934000,"_document_id":"anone01f8e2ccfdf","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"external_group":"sp5mcwxeccbyl-dev","scim_group_id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2"},{"@timestamp":1767225933000,"_document_id":"anonac7548a69701","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"request_method":"anon6547e656a6e1","scim_group_id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","status_code":1509019453,"url_path":"anon52efb49aaf12"},{"@timestamp":1767225933000,"_document_id":"anon0aeda108f9b5","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"external_group":"sp5mcwxeccbyl-law","scim_group_id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2"},{"@timestamp":1767225932000,"_document_id":"anone8bacf5d4506","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"request_method":"anon25ff23900fe4","scim_group_id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225932000,"_document_id":"anon12a685903725","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"external_group":"sp5mcwxeccbyl-law","scim_group_id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2"},{"@timestamp":1767225932000,"_document_id":"anon3050fa6fd12f","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"external_group":"sp5mcwxeccbyl-law","scim_group_id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2"},{"@timestamp":1767225931000,"_document_id":"anonfe6e9bd18ab5","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"request_method":"anon25ff23900fe4","scim_group_id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225931000,"_document_id":"anon5d74075b61f4","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"external_group":"sp5mcwxeccbyl-dev","scim_group_id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2"},{"@timestamp":1767225931000,"_document_id":"anondf4d95577796","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"external_group":"sp5mcwxeccbyl-dev","scim_group_id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:03:44.000Z","lastModified":"2026-01-01T00:03:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: GET
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:03:44.000Z","lastModified":"2026-01-01T00:03:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: GET
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:03:44.000Z","lastModified":"2026-01-01T00:03:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one@example.com"}],"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-failures-and-reads
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: PUT
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.user-failures-and-reads
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A39%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225824000,"_document_id":"anonee23b9a52553","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","status_code":1164524790,"url_path":"anon860c97e84470"},{"@timestamp":1767225824000,"_document_id":"anon355c9e9aa97a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"request_method":"anon25ff23900fe4","scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225824000,"_document_id":"anond8f8ca224da2","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"user":"sp5mcwxdzkmh0-one_octo","user_id":1859847065},{"@timestamp":1767225824000,"_document_id":"anon8e8e8ecb434e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"scim_user_id":"629992af-05a1-43fb-b8be-1a25d3a3d875","user":"sp5mcwxdzkmh0-one_octo","user_id":1859847065},{"@timestamp":1767225823000,"_document_id":"anon9eabc410f7fd","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"request_method":"anon6547e656a6e1","scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":1509019453,"url_path":"anondfd656e368ee"},{"@timestamp":1767225823000,"_document_id":"anon598fe4410075","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"user":"anoncf98200b849a","user_id":360333865},{"@timestamp":1767225823000,"_document_id":"anon2905f4152337","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"scim_user_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","user":"anoncf98200b849a","user_id":360333865},{"@timestamp":1767225822000,"_document_id":"anonc1e5e4922c3f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"request_method":"anon6547e656a6e1","scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","status_code":1509019453,"url_path":"anon25b2f259e584"},{"@timestamp":1767225822000,"_document_id":"anon5772412f88b1","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"user":"anon3c2bd354ccbc","user_id":1098160907},{"@timestamp":1767225822000,"_document_id":"anonca1f41136381","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"scim_user_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","user":"anon3c2bd354ccbc","user_id":1098160907},{"@timestamp":1767225821000,"_document_id":"anon19e5cd66315a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"request_method":"anon6547e656a6e1","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":1509019453,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225821000,"_document_id":"anon9ae14e268021","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225820000,"_document_id":"anon009bd3edb99d","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"request_method":"anon288adc39432b","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":296055459,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225820000,"_document_id":"anon3999a43931a0","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225820000,"_document_id":"anonef434ef2208f","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"},{"@timestamp":1767225819000,"_document_id":"anonf5f6f31bbbc0","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"request_method":"anon3ccd5341c5c5","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","status_code":296055459,"url_path":"anondeec8d4562b4"},{"@timestamp":1767225819000,"_document_id":"anonb57c5e7d739c","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","user":"sp5mcwxa9nj19-ada_octo","user_id":360333865},{"@timestamp":1767225819000,"_document_id":"anonf99f714cccd5","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","user":"sp5mcwxa9nj19-ben_octo","user_id":1098160907},{"@timestamp":1767225819000,"_document_id":"anon3ad4d1ad3c09","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
