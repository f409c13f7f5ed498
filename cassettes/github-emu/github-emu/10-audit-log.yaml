---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:15.000Z","lastModified":"2026-01-01T00:03:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A10%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225797000,"_document_id":"anone85f3d414310","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"request_method":"anon288adc39432b","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":296055459,"url_path":"anon284d8b96557e"},{"@timestamp":1767225797000,"_document_id":"anon45e89262bc21","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225797000,"_document_id":"anona17fbb5f5126","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225796000,"_document_id":"anonb898a263d9a1","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"request_method":"anon3ccd5341c5c5","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":296055459,"url_path":"anon284d8b96557e"},{"@timestamp":1767225796000,"_document_id":"anon89d8cc659341","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225796000,"_document_id":"anone1ac87a6caf1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anon3435adbb1193","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"request_method":"anon25ff23900fe4","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225795000,"_document_id":"anonb3e5bca5ea9d","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anon324942f66c3f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anonae2797b465a8","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225794000,"_document_id":"anona5114b1a4979","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"request_method":"anon6547e656a6e1","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":1509019453,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225794000,"_document_id":"anon957092e0d59c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"user":"anon157e09405660","user_id":1577943483},{"@timestamp":1767225794000,"_document_id":"anon1053ae6695de","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"anon157e09405660","user_id":1577943483},{"@timestamp":1767225793000,"_document_id":"anon0a06ca48265c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"request_method":"anon288adc39432b","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":296055459,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225793000,"_document_id":"anonf07f472285e4","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225793000,"_document_id":"anonec45f03ab295","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225792000,"_document_id":"anonce9dad9ef011","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"request_method":"anon3ccd5341c5c5","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":296055459,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225792000,"_document_id":"anon21c5e10fb85e","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225792000,"_document_id":"anonc40cca35334c","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anon7f6fec4e24fb","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"request_method":"anon25ff23900fe4","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225791000,"_document_id":"anon40925b73d080","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anone8a73d7df9d5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anona471615c8985","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225790000,"_document_id":"anonb8387045a03b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"request_method":"anon6547e656a6e1","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":1509019453,"url_path":"anon300098f556f4"},{"@timestamp":1767225790000,"_document_id":"anon5982de97358d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"user":"anonfb231735df6c","user_id":835599769},{"@timestamp":1767225790000,"_document_id":"anon1475ff2d57b7","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"anonfb231735df6c","user_id":835599769}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"primary":true,"value":"user"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.billing-manager-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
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
      - github-emu.audit.billing-manager-by-put
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A18%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225805000,"_document_id":"anonc2698b05b8f0","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"request_method":"anon288adc39432b","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225805000,"_document_id":"anon224d59d0a205","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225805000,"_document_id":"anon07cec726a3ab","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225804000,"_document_id":"anon051a02fbb468","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"request_method":"anon3ccd5341c5c5","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225804000,"_document_id":"anonf3221b9cac54","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225804000,"_document_id":"anon9f7e8447522e","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225803000,"_document_id":"anon65500eb5b8f8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"request_method":"anon25ff23900fe4","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225803000,"_document_id":"anondf9a683a8290","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225803000,"_document_id":"anonf641f147ddcd","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225802000,"_document_id":"anonb23a019a48e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"request_method":"anon6547e656a6e1","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":1509019453,"url_path":"anondc7521e9b502"},{"@timestamp":1767225802000,"_document_id":"anon884ece8a861e","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225802000,"_document_id":"anona3fd4e4b9b7b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225801000,"_document_id":"anon152e28653078","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"request_method":"anon288adc39432b","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225801000,"_document_id":"anon16b22ed9ad33","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225801000,"_document_id":"anonb0d78d1f9975","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225800000,"_document_id":"anon7e22d2219dc6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225800000,"_document_id":"anonaa59dc2d0c7c","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225800000,"_document_id":"anon38ab773821e1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225799000,"_document_id":"anon2457028cb8cc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"request_method":"anon25ff23900fe4","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225799000,"_document_id":"anonddc73e5c7101","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225799000,"_document_id":"anon6642ab985dc9","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225798000,"_document_id":"anonda4fa7b38030","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"request_method":"anon6547e656a6e1","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":1509019453,"url_path":"anon284d8b96557e"},{"@timestamp":1767225798000,"_document_id":"anona20af43a27cf","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"user":"anon585e59f9ea62","user_id":933931196},{"@timestamp":1767225798000,"_document_id":"anon21268f165ac2","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"anon585e59f9ea62","user_id":933931196}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxjidto7","emails":[{"primary":true,"type":"work","value":"sp5mcwxjidto7-ada-mail@example.com"}],"externalId":"sp5mcwxjidto7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjidto7-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxjidto7","emails":[{"primary":true,"type":"work","value":"sp5mcwxjidto7-ada-mail@example.com"}],"externalId":"sp5mcwxjidto7-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:53.000Z","lastModified":"2026-01-01T00:03:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjidto7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","members":[{"displayName":"Ada","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxjidto7","displayName":"Ada sp5mcwxjidto7","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A49%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225834000,"_document_id":"anon42be2868eb5c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"request_method":"anon25ff23900fe4","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225834000,"_document_id":"anon0f07b434aa24","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380","user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225834000,"_document_id":"anonec6bbf26b036","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380"},{"@timestamp":1767225834000,"_document_id":"anoncc2c6f3b19a4","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380"},{"@timestamp":1767225833000,"_document_id":"anonccc5402b3471","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"request_method":"anon25ff23900fe4","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225833000,"_document_id":"anonf014cc979917","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225833000,"_document_id":"anon66b0c154319c","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonb03d92a5d5a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon6547e656a6e1","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":1509019453,"url_path":"anon033873d8d9b5"},{"@timestamp":1767225832000,"_document_id":"anon2ab3dbe7c9de","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225832000,"_document_id":"anon0d9bd52c3090","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225831000,"_document_id":"anon732ff2430203","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"request_method":"anon25ff23900fe4","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225831000,"_document_id":"anond1d7d7a46030","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"user":"sp5mcwxobd8z0-ada_octo","user_id":987770910},{"@timestamp":1767225831000,"_document_id":"anonedae80a8bb6e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"sp5mcwxobd8z0-ada_octo","user_id":987770910},{"@timestamp":1767225830000,"_document_id":"anon9f8fd2e4b38d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"request_method":"anon6547e656a6e1","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":1509019453,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225830000,"_document_id":"anon8675c783a4aa","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225830000,"_document_id":"anonde90faf7968b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon4f7daffa48dc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon3ccd5341c5c5","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":296055459,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225829000,"_document_id":"anon817e1d675676","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon4c53d50bb015","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon820b0812b1e7","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anona9c48bd32175","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpt21ln","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt21ln-ada-mail@example.com"}],"externalId":"sp5mcwxpt21ln-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt21ln-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxpt21ln","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt21ln-ada-mail@example.com"}],"externalId":"sp5mcwxpt21ln-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:43.000Z","lastModified":"2026-01-01T00:03:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt21ln-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A38%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225823000,"_document_id":"anon031d6517911b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"request_method":"anon25ff23900fe4","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225823000,"_document_id":"anonbb048b0791c5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"user":"sp5mcwxpt21ln-ada_octo","user_id":87029210},{"@timestamp":1767225823000,"_document_id":"anon626c85842324","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"sp5mcwxpt21ln-ada_octo","user_id":87029210},{"@timestamp":1767225822000,"_document_id":"anon2359015fbd3c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"request_method":"anon6547e656a6e1","scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","status_code":1509019453,"url_path":"anon8634c0982d7f"},{"@timestamp":1767225822000,"_document_id":"anonbdf34614e0d1","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"user":"anon70fc3c4c936f","user_id":539202990},{"@timestamp":1767225822000,"_document_id":"anon2b2f9e99f531","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","user":"anon70fc3c4c936f","user_id":539202990},{"@timestamp":1767225821000,"_document_id":"anond6dbfb162751","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"request_method":"anon25ff23900fe4","scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225821000,"_document_id":"anon1d0f396c509a","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"user":"sp5mcwxf48bqm-ada_octo","user_id":539202990},{"@timestamp":1767225821000,"_document_id":"anon9ef7ad4f6251","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","user":"sp5mcwxf48bqm-ada_octo","user_id":539202990},{"@timestamp":1767225820000,"_document_id":"anon0db7203ab670","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"request_method":"anon6547e656a6e1","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":1509019453,"url_path":"anonf652c91dc6fb"},{"@timestamp":1767225820000,"_document_id":"anonc5c91bca4756","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225820000,"_document_id":"anonedfd3bed941b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225819000,"_document_id":"anon18e54adb7eba","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"request_method":"anon25ff23900fe4","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225819000,"_document_id":"anon3d0fe97ae3de","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"user":"sp5mcwxm73bjm-ada_octo","user_id":1496235078},{"@timestamp":1767225819000,"_document_id":"anonee23b9a52553","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"sp5mcwxm73bjm-ada_octo","user_id":1496235078},{"@timestamp":1767225818000,"_document_id":"anon355c9e9aa97a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"request_method":"anon6547e656a6e1","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":1509019453,"url_path":"anon9825d14d6242"},{"@timestamp":1767225818000,"_document_id":"anond8f8ca224da2","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225818000,"_document_id":"anon8e8e8ecb434e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"anoncaa9ce6f1778","user_id":1763892970}]'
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
      {"displayName":"sp5mcwx37x2au-ops","externalId":"sp5mcwx37x2au-ops-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","members":[],"meta":{"created":"2026-01-01T00:03:57.000Z","lastModified":"2026-01-01T00:03:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A52%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225838000,"_document_id":"anon8bf238facb0f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"request_method":"anon6547e656a6e1","scim_group_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":1509019453,"url_path":"anon35b4fc54064d"},{"@timestamp":1767225838000,"_document_id":"anon2fa0b52d0481","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4"},{"@timestamp":1767225837000,"_document_id":"anon0483d0961804","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"request_method":"anon25ff23900fe4","scim_group_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225837000,"_document_id":"anon57a1f9636c4d","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4"},{"@timestamp":1767225837000,"_document_id":"anonf85d99617d56","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4"},{"@timestamp":1767225836000,"_document_id":"anon992a09de5929","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"request_method":"anon6547e656a6e1","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":1509019453,"url_path":"anonda948cf359d8"},{"@timestamp":1767225836000,"_document_id":"anon29494097426f","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225836000,"_document_id":"anon8c67c44e2d93","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225835000,"_document_id":"anon9dae12a0aaef","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"request_method":"anon6547e656a6e1","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":1509019453,"url_path":"anon30638db34c1f"},{"@timestamp":1767225835000,"_document_id":"anoncfbbe09d1bd9","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380"},{"@timestamp":1767225834000,"_document_id":"anon42be2868eb5c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"request_method":"anon25ff23900fe4","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225834000,"_document_id":"anon0f07b434aa24","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380","user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225834000,"_document_id":"anonec6bbf26b036","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380"},{"@timestamp":1767225834000,"_document_id":"anoncc2c6f3b19a4","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"07818045-db51-4bfb-950d-e095219f8380"},{"@timestamp":1767225833000,"_document_id":"anonccc5402b3471","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"request_method":"anon25ff23900fe4","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225833000,"_document_id":"anonf014cc979917","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225833000,"_document_id":"anon66b0c154319c","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"sp5mcwxjidto7-ada_octo","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonb03d92a5d5a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon6547e656a6e1","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":1509019453,"url_path":"anon033873d8d9b5"},{"@timestamp":1767225832000,"_document_id":"anon2ab3dbe7c9de","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225832000,"_document_id":"anon0d9bd52c3090","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"anonfa2db71d879f","user_id":987770910}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxobd8z0","emails":[{"primary":true,"type":"work","value":"sp5mcwxobd8z0-ada-mail@example.com"}],"externalId":"sp5mcwxobd8z0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobd8z0-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxobd8z0","emails":[{"primary":true,"type":"work","value":"sp5mcwxobd8z0-ada-mail@example.com"}],"externalId":"sp5mcwxobd8z0-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:51.000Z","lastModified":"2026-01-01T00:03:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobd8z0-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A46%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225832000,"_document_id":"anonb03d92a5d5a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon6547e656a6e1","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":1509019453,"url_path":"anon033873d8d9b5"},{"@timestamp":1767225832000,"_document_id":"anon2ab3dbe7c9de","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225832000,"_document_id":"anon0d9bd52c3090","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225831000,"_document_id":"anon732ff2430203","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"request_method":"anon25ff23900fe4","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225831000,"_document_id":"anond1d7d7a46030","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"user":"sp5mcwxobd8z0-ada_octo","user_id":987770910},{"@timestamp":1767225831000,"_document_id":"anonedae80a8bb6e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"sp5mcwxobd8z0-ada_octo","user_id":987770910},{"@timestamp":1767225830000,"_document_id":"anon9f8fd2e4b38d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"request_method":"anon6547e656a6e1","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":1509019453,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225830000,"_document_id":"anon8675c783a4aa","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225830000,"_document_id":"anonde90faf7968b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon4f7daffa48dc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon3ccd5341c5c5","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":296055459,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225829000,"_document_id":"anon817e1d675676","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon4c53d50bb015","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon820b0812b1e7","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anona9c48bd32175","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anon7a3ddde07d70","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"request_method":"anon25ff23900fe4","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225828000,"_document_id":"anon5e3b04167549","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"user":"sp5mcwxpbc8f5-ada_octo","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anon4d1d21fac003","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"sp5mcwxpbc8f5-ada_octo","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anonb07bec0af84e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"request_method":"anon6547e656a6e1","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":1509019453,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225827000,"_document_id":"anon43e157bd7810","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225827000,"_document_id":"anoncbe7d3a2074e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon540b6a39ee13","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon288adc39432b","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":296055459,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225826000,"_document_id":"anonfaaabd1db81f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon5861de1010a9","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon246376096b7e","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon3eea9ba63c8b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A06%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225793000,"_document_id":"anon0a06ca48265c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"request_method":"anon288adc39432b","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":296055459,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225793000,"_document_id":"anonf07f472285e4","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225793000,"_document_id":"anonec45f03ab295","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225792000,"_document_id":"anonce9dad9ef011","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"request_method":"anon3ccd5341c5c5","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":296055459,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225792000,"_document_id":"anon21c5e10fb85e","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225792000,"_document_id":"anonc40cca35334c","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anon7f6fec4e24fb","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"request_method":"anon25ff23900fe4","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225791000,"_document_id":"anon40925b73d080","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anone8a73d7df9d5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225791000,"_document_id":"anona471615c8985","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"sp5mcwxb84qfs-ada_octo","user_id":1577943483},{"@timestamp":1767225790000,"_document_id":"anonb8387045a03b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"request_method":"anon6547e656a6e1","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":1509019453,"url_path":"anon300098f556f4"},{"@timestamp":1767225790000,"_document_id":"anon5982de97358d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"user":"anonfb231735df6c","user_id":835599769},{"@timestamp":1767225790000,"_document_id":"anon1475ff2d57b7","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"anonfb231735df6c","user_id":835599769},{"@timestamp":1767225789000,"_document_id":"anond4939b26e44c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"request_method":"anon288adc39432b","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":296055459,"url_path":"anon300098f556f4"},{"@timestamp":1767225789000,"_document_id":"anon90c8e07866cc","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225788000,"_document_id":"anon8e1cdd98fda6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":296055459,"url_path":"anon300098f556f4"},{"@timestamp":1767225788000,"_document_id":"anonc30fa19415b8","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225787000,"_document_id":"anonb0559a341306","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"request_method":"anon25ff23900fe4","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225787000,"_document_id":"anon6ff9667b5921","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225787000,"_document_id":"anon90948ff3f871","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225786000,"_document_id":"anonc38af5c6d6df","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225786000,"request_method":"anon6547e656a6e1","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","status_code":1509019453,"url_path":"anonbdfbdb488c0f"},{"@timestamp":1767225786000,"_document_id":"anon5c7a8ddc90f1","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225786000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:19.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:19.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"primary":true,"value":"user"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.enterprise-owner-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:19.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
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
      - github-emu.audit.enterprise-owner-by-put
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A14%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225801000,"_document_id":"anon152e28653078","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"request_method":"anon288adc39432b","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225801000,"_document_id":"anon16b22ed9ad33","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225801000,"_document_id":"anonb0d78d1f9975","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225800000,"_document_id":"anon7e22d2219dc6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225800000,"_document_id":"anonaa59dc2d0c7c","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225800000,"_document_id":"anon38ab773821e1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225799000,"_document_id":"anon2457028cb8cc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"request_method":"anon25ff23900fe4","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225799000,"_document_id":"anonddc73e5c7101","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225799000,"_document_id":"anon6642ab985dc9","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxapgdvv-ada_octo","user_id":450249542},{"@timestamp":1767225798000,"_document_id":"anonda4fa7b38030","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"request_method":"anon6547e656a6e1","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":1509019453,"url_path":"anon284d8b96557e"},{"@timestamp":1767225798000,"_document_id":"anona20af43a27cf","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"user":"anon585e59f9ea62","user_id":933931196},{"@timestamp":1767225798000,"_document_id":"anon21268f165ac2","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"anon585e59f9ea62","user_id":933931196},{"@timestamp":1767225797000,"_document_id":"anone85f3d414310","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"request_method":"anon288adc39432b","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":296055459,"url_path":"anon284d8b96557e"},{"@timestamp":1767225797000,"_document_id":"anon45e89262bc21","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225797000,"_document_id":"anona17fbb5f5126","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225796000,"_document_id":"anonb898a263d9a1","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"request_method":"anon3ccd5341c5c5","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":296055459,"url_path":"anon284d8b96557e"},{"@timestamp":1767225796000,"_document_id":"anon89d8cc659341","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225796000,"_document_id":"anone1ac87a6caf1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anon3435adbb1193","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"request_method":"anon25ff23900fe4","scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225795000,"_document_id":"anonb3e5bca5ea9d","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anon324942f66c3f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225795000,"_document_id":"anonae2797b465a8","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"scim_user_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","user":"sp5mcwxugecrk-ada_octo","user_id":933931196},{"@timestamp":1767225794000,"_document_id":"anona5114b1a4979","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"request_method":"anon6547e656a6e1","scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":1509019453,"url_path":"anon69a2ea01a155"},{"@timestamp":1767225794000,"_document_id":"anon957092e0d59c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"user":"anon157e09405660","user_id":1577943483},{"@timestamp":1767225794000,"_document_id":"anon1053ae6695de","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"scim_user_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","user":"anon157e09405660","user_id":1577943483}]'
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
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","members":[],"meta":{"created":"2026-01-01T00:05:59.000Z","lastModified":"2026-01-01T00:05:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","members":[],"meta":{"created":"2026-01-01T00:05:59.000Z","lastModified":"2026-01-01T00:05:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A54%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225959000,"_document_id":"anona98ffd16c701","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225959000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_group_id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","status_code":1164524790,"url_path":"anon8b2fe2aab3bf"},{"@timestamp":1767225959000,"_document_id":"anon6ed13801f3bc","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225959000,"request_method":"anon25ff23900fe4","scim_group_id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225959000,"_document_id":"anon623003c3b584","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225959000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"2a00dc29-337a-4199-83ab-7e3a7de84f67"},{"@timestamp":1767225959000,"_document_id":"anon5fdb7bcb3f64","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225959000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"2a00dc29-337a-4199-83ab-7e3a7de84f67"},{"@timestamp":1767225958000,"_document_id":"anon676141e0ab50","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225958000,"request_method":"anon6547e656a6e1","scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","status_code":1509019453,"url_path":"anonf475feb93c2d"},{"@timestamp":1767225958000,"_document_id":"anonf0c1b02baf04","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225958000,"user":"anonb19b40e700a3","user_id":1495887653},{"@timestamp":1767225958000,"_document_id":"anon5b9dc0057f5c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225958000,"scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","user":"anonb19b40e700a3","user_id":1495887653},{"@timestamp":1767225957000,"_document_id":"anon4de666e69add","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","status_code":1164524790,"url_path":"anonf475feb93c2d"},{"@timestamp":1767225957000,"_document_id":"anoncee99655f50a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"request_method":"anon25ff23900fe4","scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225957000,"_document_id":"anon824e168c5dcb","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"user":"sp5mcwxdzkmh0-one_octo","user_id":1495887653},{"@timestamp":1767225957000,"_document_id":"anone24887548be2","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","user":"sp5mcwxdzkmh0-one_octo","user_id":1495887653},{"@timestamp":1767225956000,"_document_id":"anonfb5b5036fcdd","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"request_method":"anon6547e656a6e1","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":1509019453,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225956000,"_document_id":"anon441f6776cb33","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anon5151b7fac6ea","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"request_method":"anon288adc39432b","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225955000,"_document_id":"anon0f4560ed26ce","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anona71c716e1f1d","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anon13c7ef945919","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"request_method":"anon3ccd5341c5c5","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225954000,"_document_id":"anon8bd9ca7f2f9b","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anond614d4cef316","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxacbqb7-one","externalId":"sp5mcwxacbqb7-one-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxacbqb7-one","externalId":"sp5mcwxacbqb7-one-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","members":[],"meta":{"created":"2026-01-01T00:05:45.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxacbqb7-one","externalId":"sp5mcwxacbqb7-one-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwxacbqb7-one\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwxacbqb7-one\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"move","path":"displayName","value":"sp5mcwxacbqb7-one-moved"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"a9e90408-31d4-49c7-96a0-0a0406aab4cd\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.audit.group-other-failures
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A40%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225946000,"_document_id":"anon5f2e347b1403","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"message":"anon058c6b30daa0","request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1810793026,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anone63d4503998c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1509019453,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anon782e05f2988a","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anon5550f08a5768","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1164524790,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225945000,"_document_id":"anone51a2dee4801","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"message":"another
      Group has the displayName \"sp5mcwxacbqb7-one\"","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon271f90d11f62"},{"@timestamp":1767225945000,"_document_id":"anon010eb8834049","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon25ff23900fe4","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225945000,"_document_id":"anonf7d0c08217dd","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anonbf4cb3870fd8","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anon9699e8dc9e0f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"message":"anon33735ee2cb17","request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1810793026,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6d0489ba4a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6dfbc992011","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225944000,"_document_id":"anon6f2300e5e746","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anon3072a3bd6b95","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1164524790,"url_path":"anon315d3105206d"},{"@timestamp":1767225943000,"_document_id":"anon935bee71069f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"message":"userName
      gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225943000,"_document_id":"anondb1142c68f99","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon25ff23900fe4","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225943000,"_document_id":"anon4d64e3e80704","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"sp5mcwxlxk0o1-one_octo","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anonf4350f1600b8","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxlxk0o1-one_octo","user_id":12676431},{"@timestamp":1767225942000,"_document_id":"anonb22a479cec4f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon6547e656a6e1","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","status_code":1509019453,"url_path":"anon63449d9eeeb4"},{"@timestamp":1767225942000,"_document_id":"anon604809fc80d7","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"external_group":"sp5mcwxe1cjoz-ops","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949"},{"@timestamp":1767225941000,"_document_id":"anond7d2e97f14eb","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon6547e656a6e1","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1509019453,"url_path":"anon3121ac64abdc"},{"@timestamp":1767225941000,"_document_id":"anon06464a58ca9b","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"},{"@timestamp":1767225940000,"_document_id":"anon61b20fdf2a17","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225940000,"_document_id":"anonb64ecfc53039","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"},{"@timestamp":1767225940000,"_document_id":"anona2a1d337efb8","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkxu74l-one","externalId":"sp5mcwxkxu74l-one-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkxu74l-one","externalId":"sp5mcwxkxu74l-one-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","members":[],"meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkxu74l-one-put","externalId":"sp5mcwxkxu74l-one-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxkxu74l-one-put","externalId":"sp5mcwxkxu74l-one-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","members":[],"meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxkxu74l-one-patched"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.group-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxkxu74l-one-patched","externalId":"sp5mcwxkxu74l-one-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","members":[],"meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.audit.group-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33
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
      - github-emu.audit.group-successes
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A48%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225956000,"_document_id":"anonfb5b5036fcdd","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"request_method":"anon6547e656a6e1","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":1509019453,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225956000,"_document_id":"anon441f6776cb33","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anon5151b7fac6ea","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"request_method":"anon288adc39432b","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225955000,"_document_id":"anon0f4560ed26ce","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anona71c716e1f1d","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anon13c7ef945919","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"request_method":"anon3ccd5341c5c5","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225954000,"_document_id":"anon8bd9ca7f2f9b","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anond614d4cef316","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225953000,"_document_id":"anonaa4878cb9b1c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"request_method":"anon25ff23900fe4","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225953000,"_document_id":"anon5f9defe81ef3","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225953000,"_document_id":"anonb63c50f1673c","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225952000,"_document_id":"anone41e86f47df6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"request_method":"anon6547e656a6e1","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":1509019453,"url_path":"anon2950aa335222"},{"@timestamp":1767225952000,"_document_id":"anonaec34b4b6b7d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"user":"anon4b7351b0b7ce","user_id":593281772},{"@timestamp":1767225952000,"_document_id":"anon7be4879bbec8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"anon4b7351b0b7ce","user_id":593281772},{"@timestamp":1767225951000,"_document_id":"anonc9dabba54972","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225951000,"request_method":"anon288adc39432b","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":296055459,"url_path":"anon2950aa335222"},{"@timestamp":1767225951000,"_document_id":"anon28131b2a912e","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225951000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225950000,"_document_id":"anon9a77b7cb6541","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"request_method":"anon3ccd5341c5c5","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":296055459,"url_path":"anon2950aa335222"},{"@timestamp":1767225950000,"_document_id":"anonfb32817de27b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225949000,"_document_id":"anon77b814e323dc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"request_method":"anon25ff23900fe4","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225949000,"_document_id":"anona18cdcfa80cc","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225949000,"_document_id":"anon950103395b25","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225948000,"_document_id":"anon7b1a7c2fc95d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"request_method":"anon6547e656a6e1","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1509019453,"url_path":"anon7c6adfa2b79e"},{"@timestamp":1767225948000,"_document_id":"anon431bfbaa170c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"user":"anonec8ae8444abc","user_id":977158600},{"@timestamp":1767225948000,"_document_id":"anonc7c05ac59bc5","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","user":"anonec8ae8444abc","user_id":977158600}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx979y3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx979y3g-ada-mail@example.com"}],"externalId":"sp5mcwx979y3g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx979y3g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.patch-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx979y3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx979y3g-ada-mail@example.com"}],"externalId":"sp5mcwx979y3g-ada-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx979y3g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.patch-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","members":[],"meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a56770ae-ef85-4336-b778-6ed55d6eee25"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.patch-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","display":"Ada sp5mcwx979y3g","displayName":"Ada sp5mcwx979y3g","value":"a56770ae-ef85-4336-b778-6ed55d6eee25"}],"meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"a56770ae-ef85-4336-b778-6ed55d6eee25\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.patch-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","members":[],"meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.audit.patch-members
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A01%3A48%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225715000,"_document_id":"anon5ea308f9a26c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225715000,"request_method":"anon288adc39432b","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","status_code":296055459,"url_path":"anonf981ad42b11b"},{"@timestamp":1767225715000,"_document_id":"anone0b6468951f5","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225715000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","user":"sp5mcwx979y3g-ada_octo","user_id":97454549},{"@timestamp":1767225715000,"_document_id":"anon277ac4a55d35","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225715000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"},{"@timestamp":1767225714000,"_document_id":"anonebb5e032c2d7","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225714000,"request_method":"anon288adc39432b","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","status_code":296055459,"url_path":"anonf981ad42b11b"},{"@timestamp":1767225714000,"_document_id":"anon2a58d33a332c","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225714000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","user":"sp5mcwx979y3g-ada_octo","user_id":97454549},{"@timestamp":1767225714000,"_document_id":"anon1d1ef7ab762c","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225714000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"},{"@timestamp":1767225713000,"_document_id":"anon81d43a6ab3cd","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225713000,"request_method":"anon25ff23900fe4","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225713000,"_document_id":"anonb7e159caead5","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225713000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"},{"@timestamp":1767225713000,"_document_id":"anonc5ad20528332","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225713000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"},{"@timestamp":1767225712000,"_document_id":"anon17827322874c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225712000,"request_method":"anon25ff23900fe4","scim_user_id":"a56770ae-ef85-4336-b778-6ed55d6eee25","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225712000,"_document_id":"anoncb9829078c3d","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225712000,"user":"sp5mcwx979y3g-ada_octo","user_id":97454549},{"@timestamp":1767225712000,"_document_id":"anonda645843e925","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225712000,"scim_user_id":"a56770ae-ef85-4336-b778-6ed55d6eee25","user":"sp5mcwx979y3g-ada_octo","user_id":97454549},{"@timestamp":1767225711000,"_document_id":"anon53653e8553aa","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225711000,"message":"anond1181132785f","request_method":"anon25ff23900fe4","status_code":1164524790,"url_path":"anon271f90d11f62"},{"@timestamp":1767225711000,"_document_id":"anon7c1c6bb5ec19","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225711000,"request_method":"anon6547e656a6e1","scim_user_id":"a4926552-1bab-4478-9dc6-c5ba95e78719","status_code":1509019453,"url_path":"anon51c7dfaaccb5"},{"@timestamp":1767225711000,"_document_id":"anon11afee4f4720","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225711000,"user":"anonb349b00ffde3","user_id":696447230},{"@timestamp":1767225711000,"_document_id":"anoncacbba96b8a9","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225711000,"scim_user_id":"a4926552-1bab-4478-9dc6-c5ba95e78719","user":"anonb349b00ffde3","user_id":696447230},{"@timestamp":1767225710000,"_document_id":"anon11d425c5b63c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225710000,"request_method":"anon25ff23900fe4","scim_user_id":"a4926552-1bab-4478-9dc6-c5ba95e78719","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225710000,"_document_id":"anond1bc9505eb3e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225710000,"user":"sp5mcwx9v1jyd-ada_octo","user_id":696447230},{"@timestamp":1767225710000,"_document_id":"anonbbadce523d8a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225710000,"scim_user_id":"a4926552-1bab-4478-9dc6-c5ba95e78719","user":"sp5mcwx9v1jyd-ada_octo","user_id":696447230},{"@timestamp":1767225709000,"_document_id":"anon69f21924c545","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225709000,"request_method":"anon6547e656a6e1","scim_group_id":"86108dce-7cec-461a-8734-12b74475507b","status_code":1509019453,"url_path":"anon3927cf08988e"},{"@timestamp":1767225709000,"_document_id":"anon7dc2dc089674","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225709000,"external_group":"sp5mcwxajzulk-ops","scim_group_id":"86108dce-7cec-461a-8734-12b74475507b"},{"@timestamp":1767225708000,"_document_id":"anond3327a6889f4","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225708000,"request_method":"anon6547e656a6e1","scim_group_id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","status_code":1509019453,"url_path":"anon2c93442ee1a7"},{"@timestamp":1767225708000,"_document_id":"anon831e1a32bdcc","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225708000,"external_group":"sp5mcwxajzulk-ops2","scim_group_id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A22%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225809000,"_document_id":"anon3545ad53b09f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225809000,"_document_id":"anone5c46f43068a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anon13156438cf8d","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"old_login":"anone93678e2cfdd","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anonbf3c3f386ab0","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anon09c529128867","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anonecd3767f9263","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225808000,"_document_id":"anonfcd62cbc09e3","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon4e3d082be652","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"old_login":"sp5mcwxodmilg-ada_octo","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon9f7997e8783d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon2a6df563134a","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225807000,"_document_id":"anonb3d260b4cb1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"request_method":"anon25ff23900fe4","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225807000,"_document_id":"anon53ab846a69ca","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225807000,"_document_id":"anon4d8d92ec11f5","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225806000,"_document_id":"anon2df432532a15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"request_method":"anon6547e656a6e1","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":1509019453,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225806000,"_document_id":"anon72c454296d7b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225806000,"_document_id":"anonc8848a8a461a","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225805000,"_document_id":"anonc2698b05b8f0","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"request_method":"anon288adc39432b","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225805000,"_document_id":"anon224d59d0a205","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225805000,"_document_id":"anon07cec726a3ab","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225804000,"_document_id":"anon051a02fbb468","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"request_method":"anon3ccd5341c5c5","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225804000,"_document_id":"anonf3221b9cac54","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225804000,"_document_id":"anon9f7e8447522e","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225803000,"_document_id":"anon65500eb5b8f8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"request_method":"anon25ff23900fe4","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225803000,"_document_id":"anondf9a683a8290","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225803000,"_document_id":"anonf641f147ddcd","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxrml91m-ada_octo","user_id":381074538},{"@timestamp":1767225802000,"_document_id":"anonb23a019a48e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"request_method":"anon6547e656a6e1","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":1509019453,"url_path":"anondc7521e9b502"},{"@timestamp":1767225802000,"_document_id":"anon884ece8a861e","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225802000,"_document_id":"anona3fd4e4b9b7b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"anon421193d32485","user_id":450249542}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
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
      - github-emu.audit.restore-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.restore-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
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
      - github-emu.audit.restore-by-put
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A26%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225813000,"_document_id":"anonb57c5e7d739c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"request_method":"anon3ccd5341c5c5","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225813000,"_document_id":"anonf99f714cccd5","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225813000,"_document_id":"anon3ad4d1ad3c09","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"old_login":"anona92f4e865f96","user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225813000,"_document_id":"anoneaaa583bbce2","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225813000,"_document_id":"anon4d0144492242","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225812000,"_document_id":"anonf1aea8c5db7d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"request_method":"anon288adc39432b","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225812000,"_document_id":"anonebdeb4873989","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225812000,"_document_id":"anon4b5a8dfef24e","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"old_login":"sp5mcwxpfa2au-ada_octo","user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225812000,"_document_id":"anon780105f0a57a","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225812000,"_document_id":"anon3c8bcb1b9097","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225811000,"_document_id":"anon970d2f048148","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"request_method":"anon25ff23900fe4","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225811000,"_document_id":"anon84edd56ae38b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225811000,"_document_id":"anon33c8f9f5365f","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxpfa2au-ada_octo","user_id":1771885620},{"@timestamp":1767225810000,"_document_id":"anoneaecb6115624","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"request_method":"anon6547e656a6e1","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":1509019453,"url_path":"anon79982cdeb833"},{"@timestamp":1767225810000,"_document_id":"anone4b61169517d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225810000,"_document_id":"anon50a21cb5e22c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anon3545ad53b09f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225809000,"_document_id":"anone5c46f43068a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anon13156438cf8d","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"old_login":"anone93678e2cfdd","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anonbf3c3f386ab0","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225809000,"_document_id":"anon09c529128867","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anonecd3767f9263","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225808000,"_document_id":"anonfcd62cbc09e3","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon4e3d082be652","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"old_login":"sp5mcwxodmilg-ada_octo","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon9f7997e8783d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225808000,"_document_id":"anon2a6df563134a","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225807000,"_document_id":"anonb3d260b4cb1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"request_method":"anon25ff23900fe4","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225807000,"_document_id":"anon53ab846a69ca","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225807000,"_document_id":"anon4d8d92ec11f5","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxodmilg-ada_octo","user_id":322026552},{"@timestamp":1767225806000,"_document_id":"anon2df432532a15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"request_method":"anon6547e656a6e1","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":1509019453,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225806000,"_document_id":"anon72c454296d7b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225806000,"_document_id":"anonc8848a8a461a","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"anon8d435d18aece","user_id":381074538}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada-mail@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada-mail@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:45.000Z","lastModified":"2026-01-01T00:03:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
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
      - github-emu.audit.suspend
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada-mail@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:45.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A40%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225826000,"_document_id":"anon540b6a39ee13","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon288adc39432b","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":296055459,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225826000,"_document_id":"anonfaaabd1db81f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon5861de1010a9","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon246376096b7e","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon3eea9ba63c8b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anon54df4b40ed1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"request_method":"anon25ff23900fe4","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225825000,"_document_id":"anon6cdc164a0426","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"user":"sp5mcwx5mgzak-ada_octo","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anonc6a59ef445fe","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"sp5mcwx5mgzak-ada_octo","user_id":2007075781},{"@timestamp":1767225824000,"_document_id":"anonecf475591dff","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"request_method":"anon6547e656a6e1","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":1509019453,"url_path":"anona18166efc8ad"},{"@timestamp":1767225824000,"_document_id":"anon498df9ff1350","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"user":"anon3fabb597df45","user_id":87029210},{"@timestamp":1767225824000,"_document_id":"anonbc32ecdbb865","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"anon3fabb597df45","user_id":87029210},{"@timestamp":1767225823000,"_document_id":"anon031d6517911b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"request_method":"anon25ff23900fe4","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225823000,"_document_id":"anonbb048b0791c5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"user":"sp5mcwxpt21ln-ada_octo","user_id":87029210},{"@timestamp":1767225823000,"_document_id":"anon626c85842324","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"sp5mcwxpt21ln-ada_octo","user_id":87029210},{"@timestamp":1767225822000,"_document_id":"anon2359015fbd3c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"request_method":"anon6547e656a6e1","scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","status_code":1509019453,"url_path":"anon8634c0982d7f"},{"@timestamp":1767225822000,"_document_id":"anonbdf34614e0d1","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"user":"anon70fc3c4c936f","user_id":539202990},{"@timestamp":1767225822000,"_document_id":"anon2b2f9e99f531","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225822000,"scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","user":"anon70fc3c4c936f","user_id":539202990},{"@timestamp":1767225821000,"_document_id":"anond6dbfb162751","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"request_method":"anon25ff23900fe4","scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225821000,"_document_id":"anon1d0f396c509a","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"user":"sp5mcwxf48bqm-ada_octo","user_id":539202990},{"@timestamp":1767225821000,"_document_id":"anon9ef7ad4f6251","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225821000,"scim_user_id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","user":"sp5mcwxf48bqm-ada_octo","user_id":539202990},{"@timestamp":1767225820000,"_document_id":"anon0db7203ab670","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"request_method":"anon6547e656a6e1","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":1509019453,"url_path":"anonf652c91dc6fb"},{"@timestamp":1767225820000,"_document_id":"anonc5c91bca4756","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225820000,"_document_id":"anonedfd3bed941b","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225820000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"anon376c41b3d0b6","user_id":1496235078}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.suspend-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:48.000Z","lastModified":"2026-01-01T00:03:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.suspend-by-put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:48.000Z","lastModified":"2026-01-01T00:03:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}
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
      - github-emu.audit.suspend-by-put
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A43%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225829000,"_document_id":"anon4f7daffa48dc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon3ccd5341c5c5","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":296055459,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225829000,"_document_id":"anon817e1d675676","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon4c53d50bb015","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anon820b0812b1e7","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225829000,"_document_id":"anona9c48bd32175","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anon7a3ddde07d70","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"request_method":"anon25ff23900fe4","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225828000,"_document_id":"anon5e3b04167549","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"user":"sp5mcwxpbc8f5-ada_octo","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anon4d1d21fac003","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"sp5mcwxpbc8f5-ada_octo","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anonb07bec0af84e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"request_method":"anon6547e656a6e1","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":1509019453,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225827000,"_document_id":"anon43e157bd7810","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225827000,"_document_id":"anoncbe7d3a2074e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon540b6a39ee13","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon288adc39432b","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":296055459,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225826000,"_document_id":"anonfaaabd1db81f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon5861de1010a9","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon246376096b7e","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anon3eea9ba63c8b","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anon54df4b40ed1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"request_method":"anon25ff23900fe4","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225825000,"_document_id":"anon6cdc164a0426","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"user":"sp5mcwx5mgzak-ada_octo","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anonc6a59ef445fe","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"sp5mcwx5mgzak-ada_octo","user_id":2007075781},{"@timestamp":1767225824000,"_document_id":"anonecf475591dff","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"request_method":"anon6547e656a6e1","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":1509019453,"url_path":"anona18166efc8ad"},{"@timestamp":1767225824000,"_document_id":"anon498df9ff1350","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"user":"anon3fabb597df45","user_id":87029210},{"@timestamp":1767225824000,"_document_id":"anonbc32ecdbb865","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"anon3fabb597df45","user_id":87029210},{"@timestamp":1767225823000,"_document_id":"anon031d6517911b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"request_method":"anon25ff23900fe4","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225823000,"_document_id":"anonbb048b0791c5","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"user":"sp5mcwxpt21ln-ada_octo","user_id":87029210},{"@timestamp":1767225823000,"_document_id":"anon626c85842324","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225823000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"sp5mcwxpt21ln-ada_octo","user_id":87029210}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ada-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ada-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ben-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ben-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ben-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ada","value":"06202fac-2086-439d-a974-ec96eb2b2aab"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","display":"Ada sp5mcwxa9nj19","displayName":"Ada sp5mcwxa9nj19","value":"06202fac-2086-439d-a974-ec96eb2b2aab"}],"meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ben","value":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","display":"Ben sp5mcwxa9nj19","displayName":"Ben sp5mcwxa9nj19","value":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed"}],"meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops-new","externalId":"sp5mcwxa9nj19-ops-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","display":"Ben sp5mcwxa9nj19","displayName":"Ben sp5mcwxa9nj19","value":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed"}],"meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A02%3A03%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225730000,"_document_id":"anonc1fbaf6455cb","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225730000,"request_method":"anon288adc39432b","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":296055459,"url_path":"anon03db215c230c"},{"@timestamp":1767225730000,"_document_id":"anonb80b899dbad9","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225730000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718"},{"@timestamp":1767225730000,"_document_id":"anon99eda8d35f26","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225730000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718"},{"@timestamp":1767225729000,"_document_id":"anond8e40b90ef45","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"request_method":"anon3ccd5341c5c5","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":296055459,"url_path":"anon03db215c230c"},{"@timestamp":1767225729000,"_document_id":"anon5c441dca0ac0","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"sp5mcwxa9nj19-ada_octo","user_id":1436615967},{"@timestamp":1767225729000,"_document_id":"anon17c2ad1230b6","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"sp5mcwxa9nj19-ben_octo","user_id":1060816761},{"@timestamp":1767225729000,"_document_id":"anone4cb16e231e2","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718"},{"@timestamp":1767225728000,"_document_id":"anonb2b2169e0cee","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225728000,"request_method":"anon25ff23900fe4","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225728000,"_document_id":"anond59cef4dae8c","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225728000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"sp5mcwxa9nj19-ada_octo","user_id":1436615967},{"@timestamp":1767225728000,"_document_id":"anon4cbb456417f7","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225728000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718"},{"@timestamp":1767225728000,"_document_id":"anonbbd25a725462","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225728000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"436db688-8e69-4795-beb4-d86dbcc91718"},{"@timestamp":1767225727000,"_document_id":"anon93c00baeeacf","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225727000,"request_method":"anon25ff23900fe4","scim_user_id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225727000,"_document_id":"anon65f8ca8a76dd","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225727000,"user":"sp5mcwxa9nj19-ben_octo","user_id":1060816761},{"@timestamp":1767225727000,"_document_id":"anonbb7c70e98621","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225727000,"scim_user_id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","user":"sp5mcwxa9nj19-ben_octo","user_id":1060816761},{"@timestamp":1767225726000,"_document_id":"anonec1995262edc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225726000,"request_method":"anon25ff23900fe4","scim_user_id":"06202fac-2086-439d-a974-ec96eb2b2aab","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225726000,"_document_id":"anond85ae395689c","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225726000,"user":"sp5mcwxa9nj19-ada_octo","user_id":1436615967},{"@timestamp":1767225726000,"_document_id":"anon900d7eabf1aa","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225726000,"scim_user_id":"06202fac-2086-439d-a974-ec96eb2b2aab","user":"sp5mcwxa9nj19-ada_octo","user_id":1436615967},{"@timestamp":1767225725000,"_document_id":"anonbe5dd4be34a5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225725000,"request_method":"anon6547e656a6e1","scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":1509019453,"url_path":"anon5f90b5c31ab3"},{"@timestamp":1767225725000,"_document_id":"anoneeaff0d9a473","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225725000,"user":"anonbba76b1556ad","user_id":264081498},{"@timestamp":1767225725000,"_document_id":"anonfc35e88d4dcd","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225725000,"scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","user":"anonbba76b1556ad","user_id":264081498},{"@timestamp":1767225724000,"_document_id":"anone83d548632e9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225724000,"request_method":"anon288adc39432b","scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":296055459,"url_path":"anon5f90b5c31ab3"},{"@timestamp":1767225724000,"_document_id":"anon21f9ca26fb5f","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225724000,"scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","user":"sp5mcwx2ffll8-ada_octo","user_id":264081498},{"@timestamp":1767225723000,"_document_id":"anond1e038af1317","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225723000,"request_method":"anon25ff23900fe4","scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225723000,"_document_id":"anond4afaf1e158b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225723000,"user":"sp5mcwx2ffll8-ada_octo","user_id":264081498},{"@timestamp":1767225723000,"_document_id":"anonc2743641a49d","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225723000,"scim_user_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","user":"sp5mcwx2ffll8-ada_octo","user_id":264081498}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A02%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225789000,"_document_id":"anond4939b26e44c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"request_method":"anon288adc39432b","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":296055459,"url_path":"anon300098f556f4"},{"@timestamp":1767225789000,"_document_id":"anon90c8e07866cc","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225788000,"_document_id":"anon8e1cdd98fda6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":296055459,"url_path":"anon300098f556f4"},{"@timestamp":1767225788000,"_document_id":"anonc30fa19415b8","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225787000,"_document_id":"anonb0559a341306","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"request_method":"anon25ff23900fe4","scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225787000,"_document_id":"anon6ff9667b5921","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225787000,"_document_id":"anon90948ff3f871","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225787000,"scim_user_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","user":"sp5mcwxforu7z-ada_octo","user_id":835599769},{"@timestamp":1767225786000,"_document_id":"anonc38af5c6d6df","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225786000,"request_method":"anon6547e656a6e1","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","status_code":1509019453,"url_path":"anonbdfbdb488c0f"},{"@timestamp":1767225786000,"_document_id":"anon5c7a8ddc90f1","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225786000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d"},{"@timestamp":1767225785000,"_document_id":"anon79aed08f93ef","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225785000,"message":"anon488aefaaa2b7","request_method":"anon288adc39432b","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","status_code":1164524790,"url_path":"anonbdfbdb488c0f"},{"@timestamp":1767225785000,"_document_id":"anond84d362b66d5","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225785000,"request_method":"anon25ff23900fe4","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225785000,"_document_id":"anon6da3c72bf5f4","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225785000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d"},{"@timestamp":1767225785000,"_document_id":"anoneb51a40c09dd","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225785000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d"},{"@timestamp":1767225784000,"_document_id":"anon22b8b50f0849","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225784000,"request_method":"anon6547e656a6e1","scim_group_id":"cd069e13-3831-4872-a24a-53a139c9b297","status_code":1509019453,"url_path":"anon88af2231f7ed"},{"@timestamp":1767225784000,"_document_id":"anona1153fdb2f13","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225784000,"external_group":"sp5mcwxd9uvvq-ops","scim_group_id":"cd069e13-3831-4872-a24a-53a139c9b297"},{"@timestamp":1767225783000,"_document_id":"anona40d52e3b099","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225783000,"request_method":"anon6547e656a6e1","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7","status_code":1509019453,"url_path":"anon3c919c5f526b"},{"@timestamp":1767225783000,"_document_id":"anonb7f0ecccf98c","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225783000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7"},{"@timestamp":1767225782000,"_document_id":"anoned81887aea5f","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225782000,"message":"another
      Group has the displayName \"sp5mcwxd9uvvq-ops\"","request_method":"anon288adc39432b","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7","status_code":1620622478,"url_path":"anon3c919c5f526b"},{"@timestamp":1767225782000,"_document_id":"anon298d34db3666","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225782000,"request_method":"anon25ff23900fe4","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225782000,"_document_id":"anone5cb522abedf","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225782000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7"},{"@timestamp":1767225782000,"_document_id":"anon5845c211786b","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225782000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"92ac26d7-38f4-485b-8ee3-607e10590af7"}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}'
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
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:57.000Z","lastModified":"2026-01-01T00:05:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:57.000Z","lastModified":"2026-01-01T00:05:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A52%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225957000,"_document_id":"anon4de666e69add","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","status_code":1164524790,"url_path":"anonf475feb93c2d"},{"@timestamp":1767225957000,"_document_id":"anoncee99655f50a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"request_method":"anon25ff23900fe4","scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225957000,"_document_id":"anon824e168c5dcb","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"user":"sp5mcwxdzkmh0-one_octo","user_id":1495887653},{"@timestamp":1767225957000,"_document_id":"anone24887548be2","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225957000,"scim_user_id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","user":"sp5mcwxdzkmh0-one_octo","user_id":1495887653},{"@timestamp":1767225956000,"_document_id":"anonfb5b5036fcdd","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"request_method":"anon6547e656a6e1","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":1509019453,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225956000,"_document_id":"anon441f6776cb33","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225956000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anon5151b7fac6ea","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"request_method":"anon288adc39432b","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225955000,"_document_id":"anon0f4560ed26ce","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225955000,"_document_id":"anona71c716e1f1d","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225955000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anon13c7ef945919","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"request_method":"anon3ccd5341c5c5","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":296055459,"url_path":"anonecd4a9c31330"},{"@timestamp":1767225954000,"_document_id":"anon8bd9ca7f2f9b","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225954000,"_document_id":"anond614d4cef316","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225954000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225953000,"_document_id":"anonaa4878cb9b1c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"request_method":"anon25ff23900fe4","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225953000,"_document_id":"anon5f9defe81ef3","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225953000,"_document_id":"anonb63c50f1673c","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225953000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"415f3be2-565a-412d-9299-cd05b3402a33"},{"@timestamp":1767225952000,"_document_id":"anone41e86f47df6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"request_method":"anon6547e656a6e1","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":1509019453,"url_path":"anon2950aa335222"},{"@timestamp":1767225952000,"_document_id":"anonaec34b4b6b7d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"user":"anon4b7351b0b7ce","user_id":593281772},{"@timestamp":1767225952000,"_document_id":"anon7be4879bbec8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"anon4b7351b0b7ce","user_id":593281772}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxlxk0o1","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxk0o1-one-mail@example.com"}],"externalId":"sp5mcwxlxk0o1-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxk0o1-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxlxk0o1","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxk0o1-one-mail@example.com"}],"externalId":"sp5mcwxlxk0o1-one-ext","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:43.000Z","lastModified":"2026-01-01T00:05:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxk0o1-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin sp5mcwxlxk0o1","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxk0o1-twin-mail@example.com"}],"externalId":"sp5mcwxlxk0o1-one-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxk0o1-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"move","path":"displayName","value":"sp5mcwxlxk0o1-one-moved"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-other-failures
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"5928e587-6ea9-4fdd-98ce-794ab144ce6f\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.audit.user-other-failures
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A38%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225944000,"_document_id":"anon9699e8dc9e0f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"message":"anon33735ee2cb17","request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1810793026,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6d0489ba4a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6dfbc992011","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225944000,"_document_id":"anon6f2300e5e746","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anon3072a3bd6b95","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1164524790,"url_path":"anon315d3105206d"},{"@timestamp":1767225943000,"_document_id":"anon935bee71069f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"message":"userName
      gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225943000,"_document_id":"anondb1142c68f99","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon25ff23900fe4","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225943000,"_document_id":"anon4d64e3e80704","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"sp5mcwxlxk0o1-one_octo","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anonf4350f1600b8","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxlxk0o1-one_octo","user_id":12676431},{"@timestamp":1767225942000,"_document_id":"anonb22a479cec4f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon6547e656a6e1","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","status_code":1509019453,"url_path":"anon63449d9eeeb4"},{"@timestamp":1767225942000,"_document_id":"anon604809fc80d7","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"external_group":"sp5mcwxe1cjoz-ops","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949"},{"@timestamp":1767225941000,"_document_id":"anond7d2e97f14eb","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon6547e656a6e1","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1509019453,"url_path":"anon3121ac64abdc"},{"@timestamp":1767225941000,"_document_id":"anon06464a58ca9b","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"},{"@timestamp":1767225940000,"_document_id":"anon61b20fdf2a17","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225940000,"_document_id":"anonb64ecfc53039","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"},{"@timestamp":1767225940000,"_document_id":"anona2a1d337efb8","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"external_group":"sp5mcwxe1cjoz-dev","scim_group_id":"475250f5-e641-4635-949b-6f1b97e82282"},{"@timestamp":1767225939000,"_document_id":"anondd4ceb6e3a3d","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"request_method":"anon25ff23900fe4","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225939000,"_document_id":"anonde468d8c444b","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"external_group":"sp5mcwxe1cjoz-ops","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949"},{"@timestamp":1767225939000,"_document_id":"anon3736a39eaf32","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"external_group":"sp5mcwxe1cjoz-ops","scim_group_id":"8d744307-d9cb-4d3f-83b4-19c1d286a949"},{"@timestamp":1767225938000,"_document_id":"anon661c69dff249","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1509019453,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225938000,"_document_id":"anon2fe24b206d0c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225938000,"_document_id":"anon1a847a25795e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"anon58afb26e334a","user_id":2067142231}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One sp5mcwxd0ytu4","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxd0ytu4","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:49.000Z","lastModified":"2026-01-01T00:05:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxd0ytu4-one-put","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"sp5mcwxd0ytu4-one-put","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:49.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxd0ytu4-one-patched"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.audit.user-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"sp5mcwxd0ytu4-one-patched","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:49.000Z","lastModified":"2026-01-01T00:05:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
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
      - github-emu.audit.user-successes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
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
      - github-emu.audit.user-successes
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A44%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225952000,"_document_id":"anone41e86f47df6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"request_method":"anon6547e656a6e1","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":1509019453,"url_path":"anon2950aa335222"},{"@timestamp":1767225952000,"_document_id":"anonaec34b4b6b7d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"user":"anon4b7351b0b7ce","user_id":593281772},{"@timestamp":1767225952000,"_document_id":"anon7be4879bbec8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225952000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"anon4b7351b0b7ce","user_id":593281772},{"@timestamp":1767225951000,"_document_id":"anonc9dabba54972","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225951000,"request_method":"anon288adc39432b","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":296055459,"url_path":"anon2950aa335222"},{"@timestamp":1767225951000,"_document_id":"anon28131b2a912e","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225951000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225950000,"_document_id":"anon9a77b7cb6541","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"request_method":"anon3ccd5341c5c5","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":296055459,"url_path":"anon2950aa335222"},{"@timestamp":1767225950000,"_document_id":"anonfb32817de27b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225949000,"_document_id":"anon77b814e323dc","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"request_method":"anon25ff23900fe4","scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225949000,"_document_id":"anona18cdcfa80cc","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225949000,"_document_id":"anon950103395b25","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"scim_user_id":"7753596b-23c2-4027-b048-bb8d6cbc5778","user":"sp5mcwxd0ytu4-one_octo","user_id":593281772},{"@timestamp":1767225948000,"_document_id":"anon7b1a7c2fc95d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"request_method":"anon6547e656a6e1","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1509019453,"url_path":"anon7c6adfa2b79e"},{"@timestamp":1767225948000,"_document_id":"anon431bfbaa170c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"user":"anonec8ae8444abc","user_id":977158600},{"@timestamp":1767225948000,"_document_id":"anonc7c05ac59bc5","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","user":"anonec8ae8444abc","user_id":977158600},{"@timestamp":1767225947000,"_document_id":"anone5a8c3fb6892","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"message":"anon4d377b8b2f30","request_method":"anon3ccd5341c5c5","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1164524790,"url_path":"anon7c6adfa2b79e"},{"@timestamp":1767225947000,"_document_id":"anon3ae56f03a319","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"message":"anone2d706331978","request_method":"anon3ccd5341c5c5","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1164524790,"url_path":"anon7c6adfa2b79e"},{"@timestamp":1767225947000,"_document_id":"anond39c53cfa58f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"message":"anoncfd155e99179","request_method":"anon3ccd5341c5c5","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1164524790,"url_path":"anon7c6adfa2b79e"},{"@timestamp":1767225947000,"_document_id":"anon0b95c92ee774","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"request_method":"anon25ff23900fe4","scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225947000,"_document_id":"anon1bba90ce4d0b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"user":"sp5mcwxxlhf5t-ada_octo","user_id":977158600},{"@timestamp":1767225947000,"_document_id":"anonb57eac1f150e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"scim_user_id":"098f3b78-db74-41ae-8589-b654f372bc3e","user":"sp5mcwxxlhf5t-ada_octo","user_id":977158600},{"@timestamp":1767225946000,"_document_id":"anon5f2e347b1403","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"message":"anon058c6b30daa0","request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1810793026,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anone63d4503998c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1509019453,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anon782e05f2988a","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anon5550f08a5768","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1164524790,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225945000,"_document_id":"anone51a2dee4801","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"message":"another
      Group has the displayName \"sp5mcwxacbqb7-one\"","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon271f90d11f62"},{"@timestamp":1767225945000,"_document_id":"anon010eb8834049","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon25ff23900fe4","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225945000,"_document_id":"anonf7d0c08217dd","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anonbf4cb3870fd8","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anon9699e8dc9e0f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"message":"anon33735ee2cb17","request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1810793026,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6d0489ba4a6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225944000,"_document_id":"anonb6dfbc992011","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225944000,"_document_id":"anon6f2300e5e746","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
