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
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxugecrk","emails":[{"primary":true,"type":"work","value":"sp5mcwxugecrk-ada-mail@example.com"}],"externalId":"sp5mcwxugecrk-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxugecrk-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A16%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225803000,"_document_id":"anonb23a019a48e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225803000,"_document_id":"anon884ece8a861e","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225803000,"_document_id":"anona3fd4e4b9b7b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225802000,"_document_id":"anon152e28653078","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"request_method":"anon3ccd5341c5c5","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225802000,"_document_id":"anon16b22ed9ad33","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225802000,"_document_id":"anonb0d78d1f9975","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon7e22d2219dc6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"request_method":"anon25ff23900fe4","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225801000,"_document_id":"anonaa59dc2d0c7c","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon38ab773821e1","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon2457028cb8cc","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225800000,"_document_id":"anonddc73e5c7101","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"request_method":"anon6547e656a6e1","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":1509019453,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225800000,"_document_id":"anon6642ab985dc9","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225800000,"_document_id":"anonda4fa7b38030","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225799000,"_document_id":"anona20af43a27cf","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"request_method":"anon288adc39432b","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225799000,"_document_id":"anon21268f165ac2","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225799000,"_document_id":"anone85f3d414310","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225798000,"_document_id":"anon45e89262bc21","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"request_method":"anon3ccd5341c5c5","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225798000,"_document_id":"anona17fbb5f5126","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225798000,"_document_id":"anonb898a263d9a1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anon89d8cc659341","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"request_method":"anon25ff23900fe4","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225797000,"_document_id":"anone1ac87a6caf1","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anon3435adbb1193","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anonb3e5bca5ea9d","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225796000,"_document_id":"anon324942f66c3f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"request_method":"anon6547e656a6e1","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":1509019453,"url_path":"anondc7521e9b502"},{"@timestamp":1767225796000,"_document_id":"anonae2797b465a8","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225796000,"_document_id":"anona5114b1a4979","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"anon421193d32485","user_id":450249542}]'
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
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:29.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:29.000Z","lastModified":"2026-01-01T00:03:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrml91m","emails":[{"primary":true,"type":"work","value":"sp5mcwxrml91m-ada-mail@example.com"}],"externalId":"sp5mcwxrml91m-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:29.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrml91m-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A24%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225811000,"_document_id":"anone5c46f43068a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"request_method":"anon288adc39432b","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":296055459,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225811000,"_document_id":"anon13156438cf8d","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225811000,"_document_id":"anonbf3c3f386ab0","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225810000,"_document_id":"anon09c529128867","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"request_method":"anon3ccd5341c5c5","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":296055459,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225810000,"_document_id":"anonecd3767f9263","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225810000,"_document_id":"anonfcd62cbc09e3","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225809000,"_document_id":"anon4e3d082be652","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"request_method":"anon25ff23900fe4","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225809000,"_document_id":"anon9f7997e8783d","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225809000,"_document_id":"anon2a6df563134a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225808000,"_document_id":"anonb3d260b4cb1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"request_method":"anon6547e656a6e1","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":1509019453,"url_path":"anon331282bf4912"},{"@timestamp":1767225808000,"_document_id":"anon53ab846a69ca","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225808000,"_document_id":"anon4d8d92ec11f5","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225807000,"_document_id":"anon2df432532a15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"request_method":"anon288adc39432b","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225807000,"_document_id":"anon72c454296d7b","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225807000,"_document_id":"anonc8848a8a461a","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225806000,"_document_id":"anonc2698b05b8f0","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"request_method":"anon3ccd5341c5c5","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225806000,"_document_id":"anon224d59d0a205","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225806000,"_document_id":"anon07cec726a3ab","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225805000,"_document_id":"anon051a02fbb468","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"request_method":"anon25ff23900fe4","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225805000,"_document_id":"anonf3221b9cac54","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225805000,"_document_id":"anon9f7e8447522e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225804000,"_document_id":"anon65500eb5b8f8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"request_method":"anon6547e656a6e1","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":1509019453,"url_path":"anon79982cdeb833"},{"@timestamp":1767225804000,"_document_id":"anondf9a683a8290","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225804000,"_document_id":"anonf641f147ddcd","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"anone93678e2cfdd","user_id":322026552}]'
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
      {"active":true,"displayName":"Ada sp5mcwxjidto7","emails":[{"primary":true,"type":"work","value":"sp5mcwxjidto7-ada-mail@example.com"}],"externalId":"sp5mcwxjidto7-ada-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","meta":{"created":"2026-01-01T00:03:59.000Z","lastModified":"2026-01-01T00:03:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjidto7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","members":[{"displayName":"Ada","value":"66b6b93d-d902-4d2b-8421-23cc59ce72a0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxjidto7-ops","externalId":"sp5mcwxjidto7-ops-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","display":"Ada sp5mcwxjidto7","displayName":"Ada sp5mcwxjidto7","value":"66b6b93d-d902-4d2b-8421-23cc59ce72a0"}],"meta":{"created":"2026-01-01T00:04:00.000Z","lastModified":"2026-01-01T00:04:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2f35d8ec-d58b-4402-9787-1825710f55bd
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A55%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225840000,"_document_id":"anon7a00ec195af9","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"request_method":"anon25ff23900fe4","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225840000,"_document_id":"anon5fcb0a9edcbe","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225840000,"_document_id":"anon43e479feca93","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd"},{"@timestamp":1767225840000,"_document_id":"anon9d8f0f10fbc0","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd"},{"@timestamp":1767225839000,"_document_id":"anon5b9cd1a9b5e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"request_method":"anon25ff23900fe4","scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225839000,"_document_id":"anon8bf238facb0f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225839000,"_document_id":"anon2fa0b52d0481","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225838000,"_document_id":"anon0483d0961804","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"request_method":"anon6547e656a6e1","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":1509019453,"url_path":"anonfdadb810e6cc"},{"@timestamp":1767225838000,"_document_id":"anon57a1f9636c4d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225838000,"_document_id":"anonf85d99617d56","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225837000,"_document_id":"anon992a09de5929","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"request_method":"anon25ff23900fe4","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225837000,"_document_id":"anon29494097426f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"user":"sp5mcwxobd8z0-ada_octo","user_id":1747398226},{"@timestamp":1767225837000,"_document_id":"anon8c67c44e2d93","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"sp5mcwxobd8z0-ada_octo","user_id":1747398226},{"@timestamp":1767225836000,"_document_id":"anon9dae12a0aaef","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"request_method":"anon6547e656a6e1","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":1509019453,"url_path":"anonced8b1c46cc7"},{"@timestamp":1767225836000,"_document_id":"anoncfbbe09d1bd9","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225836000,"_document_id":"anon42be2868eb5c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anon0f07b434aa24","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"request_method":"anon3ccd5341c5c5","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":296055459,"url_path":"anonced8b1c46cc7"},{"@timestamp":1767225835000,"_document_id":"anonec6bbf26b036","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anoncc2c6f3b19a4","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonccc5402b3471","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonf014cc979917","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307}]'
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
      {"active":true,"displayName":"Ada sp5mcwxpt21ln","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt21ln-ada-mail@example.com"}],"externalId":"sp5mcwxpt21ln-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:49.000Z","lastModified":"2026-01-01T00:03:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt21ln-ada@example.com"}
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
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.create-user
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A44%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225829000,"_document_id":"anon4d1d21fac003","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon25ff23900fe4","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225829000,"_document_id":"anonb07bec0af84e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"sp5mcwxpt21ln-ada_octo","user_id":987770910},{"@timestamp":1767225829000,"_document_id":"anon43e157bd7810","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"sp5mcwxpt21ln-ada_octo","user_id":987770910},{"@timestamp":1767225828000,"_document_id":"anoncbe7d3a2074e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"request_method":"anon6547e656a6e1","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":1509019453,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225828000,"_document_id":"anon540b6a39ee13","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anonfaaabd1db81f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anon5861de1010a9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"request_method":"anon25ff23900fe4","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225827000,"_document_id":"anon246376096b7e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"user":"sp5mcwxf48bqm-ada_octo","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anon3eea9ba63c8b","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"sp5mcwxf48bqm-ada_octo","user_id":1986703172},{"@timestamp":1767225826000,"_document_id":"anon54df4b40ed1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon6547e656a6e1","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":1509019453,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225826000,"_document_id":"anon6cdc164a0426","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anonc6a59ef445fe","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anonecf475591dff","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"request_method":"anon25ff23900fe4","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225825000,"_document_id":"anon498df9ff1350","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"user":"sp5mcwxm73bjm-ada_octo","user_id":2007075781},{"@timestamp":1767225825000,"_document_id":"anonbc32ecdbb865","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225825000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"sp5mcwxm73bjm-ada_octo","user_id":2007075781},{"@timestamp":1767225824000,"_document_id":"anon031d6517911b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"request_method":"anon6547e656a6e1","scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","status_code":1509019453,"url_path":"anona18166efc8ad"},{"@timestamp":1767225824000,"_document_id":"anonbb048b0791c5","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"user":"anon3fabb597df45","user_id":87029210},{"@timestamp":1767225824000,"_document_id":"anon626c85842324","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225824000,"scim_user_id":"d16069ad-0048-4081-807c-299e8f47ab71","user":"anon3fabb597df45","user_id":87029210}]'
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
      {"displayName":"sp5mcwx37x2au-ops","externalId":"sp5mcwx37x2au-ops-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","members":[],"meta":{"created":"2026-01-01T00:04:03.000Z","lastModified":"2026-01-01T00:04:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/6eee5826-09ec-48e7-8f29-4058c4af8d75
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6eee5826-09ec-48e7-8f29-4058c4af8d75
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A58%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225844000,"_document_id":"anonb9c1cb400d00","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225844000,"request_method":"anon6547e656a6e1","scim_group_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","status_code":1509019453,"url_path":"anon58361cc84abe"},{"@timestamp":1767225844000,"_document_id":"anon438cb32ad3e6","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225844000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75"},{"@timestamp":1767225843000,"_document_id":"anon0f72321ecd36","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225843000,"request_method":"anon25ff23900fe4","scim_group_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225843000,"_document_id":"anon6a0439dfb609","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225843000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75"},{"@timestamp":1767225843000,"_document_id":"anonc02050678abd","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225843000,"external_group":"sp5mcwx37x2au-ops","scim_group_id":"6eee5826-09ec-48e7-8f29-4058c4af8d75"},{"@timestamp":1767225842000,"_document_id":"anonb21eb60ff467","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225842000,"request_method":"anon6547e656a6e1","scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","status_code":1509019453,"url_path":"anon5a90d2155f16"},{"@timestamp":1767225842000,"_document_id":"anonc286df3e79d3","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225842000,"user":"anon4a039fa64b30","user_id":789842543},{"@timestamp":1767225842000,"_document_id":"anona968942e67dd","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225842000,"scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","user":"anon4a039fa64b30","user_id":789842543},{"@timestamp":1767225841000,"_document_id":"anond1d553f63bed","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225841000,"request_method":"anon6547e656a6e1","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":1509019453,"url_path":"anon01b5817eec8c"},{"@timestamp":1767225841000,"_document_id":"anonfb7dd15cd205","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225841000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd"},{"@timestamp":1767225840000,"_document_id":"anon7a00ec195af9","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"request_method":"anon25ff23900fe4","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225840000,"_document_id":"anon5fcb0a9edcbe","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd","user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225840000,"_document_id":"anon43e479feca93","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd"},{"@timestamp":1767225840000,"_document_id":"anon9d8f0f10fbc0","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225840000,"external_group":"sp5mcwxjidto7-ops","scim_group_id":"2f35d8ec-d58b-4402-9787-1825710f55bd"},{"@timestamp":1767225839000,"_document_id":"anon5b9cd1a9b5e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"request_method":"anon25ff23900fe4","scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225839000,"_document_id":"anon8bf238facb0f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225839000,"_document_id":"anon2fa0b52d0481","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225839000,"scim_user_id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","user":"sp5mcwxjidto7-ada_octo","user_id":789842543},{"@timestamp":1767225838000,"_document_id":"anon0483d0961804","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"request_method":"anon6547e656a6e1","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":1509019453,"url_path":"anonfdadb810e6cc"},{"@timestamp":1767225838000,"_document_id":"anon57a1f9636c4d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225838000,"_document_id":"anonf85d99617d56","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"anond695215a4a12","user_id":1747398226}]'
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
      {"active":true,"displayName":"Ada sp5mcwxobd8z0","emails":[{"primary":true,"type":"work","value":"sp5mcwxobd8z0-ada-mail@example.com"}],"externalId":"sp5mcwxobd8z0-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:57.000Z","lastModified":"2026-01-01T00:03:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobd8z0-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A52%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225838000,"_document_id":"anon0483d0961804","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"request_method":"anon6547e656a6e1","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":1509019453,"url_path":"anonfdadb810e6cc"},{"@timestamp":1767225838000,"_document_id":"anon57a1f9636c4d","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225838000,"_document_id":"anonf85d99617d56","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225838000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"anond695215a4a12","user_id":1747398226},{"@timestamp":1767225837000,"_document_id":"anon992a09de5929","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"request_method":"anon25ff23900fe4","scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225837000,"_document_id":"anon29494097426f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"user":"sp5mcwxobd8z0-ada_octo","user_id":1747398226},{"@timestamp":1767225837000,"_document_id":"anon8c67c44e2d93","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225837000,"scim_user_id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","user":"sp5mcwxobd8z0-ada_octo","user_id":1747398226},{"@timestamp":1767225836000,"_document_id":"anon9dae12a0aaef","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"request_method":"anon6547e656a6e1","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":1509019453,"url_path":"anonced8b1c46cc7"},{"@timestamp":1767225836000,"_document_id":"anoncfbbe09d1bd9","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225836000,"_document_id":"anon42be2868eb5c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225836000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anon0f07b434aa24","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"request_method":"anon3ccd5341c5c5","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":296055459,"url_path":"anonced8b1c46cc7"},{"@timestamp":1767225835000,"_document_id":"anonec6bbf26b036","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anoncc2c6f3b19a4","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonccc5402b3471","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonf014cc979917","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225834000,"_document_id":"anon66b0c154319c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"request_method":"anon25ff23900fe4","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225834000,"_document_id":"anonb03d92a5d5a6","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"user":"sp5mcwxpbc8f5-ada_octo","user_id":1544188307},{"@timestamp":1767225834000,"_document_id":"anon2ab3dbe7c9de","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"sp5mcwxpbc8f5-ada_octo","user_id":1544188307},{"@timestamp":1767225833000,"_document_id":"anon0d9bd52c3090","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"request_method":"anon6547e656a6e1","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":1509019453,"url_path":"anonda948cf359d8"},{"@timestamp":1767225833000,"_document_id":"anon732ff2430203","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225833000,"_document_id":"anond1d7d7a46030","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonedae80a8bb6e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon288adc39432b","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":296055459,"url_path":"anonda948cf359d8"},{"@timestamp":1767225832000,"_document_id":"anon9f8fd2e4b38d","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon8675c783a4aa","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonde90faf7968b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon4f7daffa48dc","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517}]'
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
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:17.000Z","lastModified":"2026-01-01T00:03:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:17.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb84qfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxb84qfs-ada-mail@example.com"}],"externalId":"sp5mcwxb84qfs-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:17.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"},{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb84qfs-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A12%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225799000,"_document_id":"anona20af43a27cf","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"request_method":"anon288adc39432b","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225799000,"_document_id":"anon21268f165ac2","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225799000,"_document_id":"anone85f3d414310","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225799000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225798000,"_document_id":"anon45e89262bc21","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"request_method":"anon3ccd5341c5c5","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":296055459,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225798000,"_document_id":"anona17fbb5f5126","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225798000,"_document_id":"anonb898a263d9a1","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225798000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anon89d8cc659341","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"request_method":"anon25ff23900fe4","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225797000,"_document_id":"anone1ac87a6caf1","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anon3435adbb1193","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225797000,"_document_id":"anonb3e5bca5ea9d","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225797000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"sp5mcwxb84qfs-ada_octo","user_id":381074538},{"@timestamp":1767225796000,"_document_id":"anon324942f66c3f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"request_method":"anon6547e656a6e1","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":1509019453,"url_path":"anondc7521e9b502"},{"@timestamp":1767225796000,"_document_id":"anonae2797b465a8","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225796000,"_document_id":"anona5114b1a4979","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225796000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"anon421193d32485","user_id":450249542},{"@timestamp":1767225795000,"_document_id":"anon957092e0d59c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"request_method":"anon288adc39432b","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225795000,"_document_id":"anon1053ae6695de","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225794000,"_document_id":"anon0a06ca48265c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225794000,"_document_id":"anonf07f472285e4","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225793000,"_document_id":"anonec45f03ab295","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"request_method":"anon25ff23900fe4","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225793000,"_document_id":"anonce9dad9ef011","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225793000,"_document_id":"anon21c5e10fb85e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225792000,"_document_id":"anonc40cca35334c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"request_method":"anon6547e656a6e1","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":1509019453,"url_path":"anon43ab808aa1bf"},{"@timestamp":1767225792000,"_document_id":"anon7f6fec4e24fb","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74"}]'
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
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxapgdvv","emails":[{"primary":true,"type":"work","value":"sp5mcwxapgdvv-ada-mail@example.com"}],"externalId":"sp5mcwxapgdvv-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxapgdvv-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A20%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225807000,"_document_id":"anon2df432532a15","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"request_method":"anon288adc39432b","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225807000,"_document_id":"anon72c454296d7b","action":"business.remove_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225807000,"_document_id":"anonc8848a8a461a","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225807000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225806000,"_document_id":"anonc2698b05b8f0","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"request_method":"anon3ccd5341c5c5","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":296055459,"url_path":"anon331282bf4912"},{"@timestamp":1767225806000,"_document_id":"anon224d59d0a205","action":"business.add_admin","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225806000,"_document_id":"anon07cec726a3ab","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225806000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225805000,"_document_id":"anon051a02fbb468","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"request_method":"anon25ff23900fe4","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225805000,"_document_id":"anonf3221b9cac54","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225805000,"_document_id":"anon9f7e8447522e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225805000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"sp5mcwxapgdvv-ada_octo","user_id":1771885620},{"@timestamp":1767225804000,"_document_id":"anon65500eb5b8f8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"request_method":"anon6547e656a6e1","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":1509019453,"url_path":"anon79982cdeb833"},{"@timestamp":1767225804000,"_document_id":"anondf9a683a8290","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225804000,"_document_id":"anonf641f147ddcd","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225804000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"anone93678e2cfdd","user_id":322026552},{"@timestamp":1767225803000,"_document_id":"anonb23a019a48e7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"request_method":"anon288adc39432b","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225803000,"_document_id":"anon884ece8a861e","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225803000,"_document_id":"anona3fd4e4b9b7b","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225803000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225802000,"_document_id":"anon152e28653078","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"request_method":"anon3ccd5341c5c5","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":296055459,"url_path":"anon79982cdeb833"},{"@timestamp":1767225802000,"_document_id":"anon16b22ed9ad33","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225802000,"_document_id":"anonb0d78d1f9975","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225802000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon7e22d2219dc6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"request_method":"anon25ff23900fe4","scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225801000,"_document_id":"anonaa59dc2d0c7c","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon38ab773821e1","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225801000,"_document_id":"anon2457028cb8cc","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225801000,"scim_user_id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","user":"sp5mcwxugecrk-ada_octo","user_id":322026552},{"@timestamp":1767225800000,"_document_id":"anonddc73e5c7101","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"request_method":"anon6547e656a6e1","scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","status_code":1509019453,"url_path":"anon0c2e9b1ac506"},{"@timestamp":1767225800000,"_document_id":"anon6642ab985dc9","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"user":"anon8d435d18aece","user_id":381074538},{"@timestamp":1767225800000,"_document_id":"anonda4fa7b38030","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225800000,"scim_user_id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","user":"anon8d435d18aece","user_id":381074538}]'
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
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","members":[],"meta":{"created":"2026-01-01T00:05:50.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvn0ebw-one","externalId":"sp5mcwxvn0ebw-one-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","members":[],"meta":{"created":"2026-01-01T00:05:50.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A45%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225950000,"_document_id":"anona18cdcfa80cc","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_group_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":1164524790,"url_path":"anon2d7c4496c463"},{"@timestamp":1767225950000,"_document_id":"anon950103395b25","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"request_method":"anon25ff23900fe4","scim_group_id":"098f3b78-db74-41ae-8589-b654f372bc3e","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225950000,"_document_id":"anon7b1a7c2fc95d","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"098f3b78-db74-41ae-8589-b654f372bc3e"},{"@timestamp":1767225950000,"_document_id":"anon431bfbaa170c","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225950000,"external_group":"sp5mcwxvn0ebw-one","scim_group_id":"098f3b78-db74-41ae-8589-b654f372bc3e"},{"@timestamp":1767225949000,"_document_id":"anonc7c05ac59bc5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"request_method":"anon6547e656a6e1","scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","status_code":1509019453,"url_path":"anon558075c820cb"},{"@timestamp":1767225949000,"_document_id":"anone5a8c3fb6892","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"user":"anon5931024b68a5","user_id":395901811},{"@timestamp":1767225949000,"_document_id":"anon3ae56f03a319","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225949000,"scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","user":"anon5931024b68a5","user_id":395901811},{"@timestamp":1767225948000,"_document_id":"anond39c53cfa58f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","status_code":1164524790,"url_path":"anon558075c820cb"},{"@timestamp":1767225948000,"_document_id":"anon0b95c92ee774","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"request_method":"anon25ff23900fe4","scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225948000,"_document_id":"anon1bba90ce4d0b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"user":"sp5mcwxdzkmh0-one_octo","user_id":395901811},{"@timestamp":1767225948000,"_document_id":"anonb57eac1f150e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","user":"sp5mcwxdzkmh0-one_octo","user_id":395901811},{"@timestamp":1767225947000,"_document_id":"anon5f2e347b1403","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1509019453,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225947000,"_document_id":"anone63d4503998c","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anon782e05f2988a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon288adc39432b","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anon5550f08a5768","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anone51a2dee4801","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anon010eb8834049","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon3ccd5341c5c5","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225945000,"_document_id":"anonf7d0c08217dd","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anonbf4cb3870fd8","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"}]'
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
      {"displayName":"sp5mcwxacbqb7-one","externalId":"sp5mcwxacbqb7-one-ext","id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","members":[],"meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f\"","status":"404"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A31%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225937000,"_document_id":"anon1873b67e4156","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"message":"anon8d3037c3384b","request_method":"anon6547e656a6e1","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1810793026,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225937000,"_document_id":"anon17a60baea4ff","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"request_method":"anon6547e656a6e1","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1509019453,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225937000,"_document_id":"anoncc2355d4d6b3","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225936000,"_document_id":"anonee2916a8e9da","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1164524790,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225936000,"_document_id":"anon1e230cbe3ad4","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"message":"another
      Group has the displayName \"sp5mcwxacbqb7-one\"","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon271f90d11f62"},{"@timestamp":1767225936000,"_document_id":"anon7b3f21591cb0","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"request_method":"anon25ff23900fe4","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225936000,"_document_id":"anon61a475c72390","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225936000,"_document_id":"anon37880d3660c9","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225935000,"_document_id":"anon1b65ce67125f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"message":"anonaaa9acf74140","request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1810793026,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon2ed9173659ee","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1509019453,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon0af1e9923792","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225935000,"_document_id":"anonb0b747fefb26","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225934000,"_document_id":"anone64fadecedc9","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1164524790,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225934000,"_document_id":"anonae8634eeb2e5","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"message":"userName
      gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225934000,"_document_id":"anon3d8606918b1c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"request_method":"anon25ff23900fe4","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225934000,"_document_id":"anonbe255025468e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"user":"sp5mcwxlxk0o1-one_octo","user_id":2067142231},{"@timestamp":1767225934000,"_document_id":"anond74a39fe21e6","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"sp5mcwxlxk0o1-one_octo","user_id":2067142231},{"@timestamp":1767225933000,"_document_id":"anonf8493fc7d625","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"request_method":"anon6547e656a6e1","scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","status_code":1509019453,"url_path":"anonaec962a7073e"},{"@timestamp":1767225933000,"_document_id":"anon97ab194c7257","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"user":"anondd45f8c0fcb0","user_id":2026212278},{"@timestamp":1767225933000,"_document_id":"anon0e27813e427c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","user":"anondd45f8c0fcb0","user_id":2026212278},{"@timestamp":1767225932000,"_document_id":"anonb779c6b4c1ed","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"request_method":"anon25ff23900fe4","scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225932000,"_document_id":"anondbda748cea15","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"user":"sp5mcwxkgun5s-ada_octo","user_id":2026212278},{"@timestamp":1767225932000,"_document_id":"anon40fd231fbaaa","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","user":"sp5mcwxkgun5s-ada_octo","user_id":2026212278},{"@timestamp":1767225931000,"_document_id":"anone43cdc86f3c5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"request_method":"anon6547e656a6e1","scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","status_code":1509019453,"url_path":"anone089469aebb4"},{"@timestamp":1767225931000,"_document_id":"anon8e04d2811b3a","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"user":"anoncb16d383127b","user_id":1164098440},{"@timestamp":1767225931000,"_document_id":"anon64a93037b6b9","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","user":"anoncb16d383127b","user_id":1164098440}]'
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
      {"displayName":"sp5mcwxkxu74l-one","externalId":"sp5mcwxkxu74l-one-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","members":[],"meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxkxu74l-one-put","externalId":"sp5mcwxkxu74l-one-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","members":[],"meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxkxu74l-one-patched","externalId":"sp5mcwxkxu74l-one-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","members":[],"meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.group-successes
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A39%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225947000,"_document_id":"anon5f2e347b1403","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1509019453,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225947000,"_document_id":"anone63d4503998c","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anon782e05f2988a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon288adc39432b","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anon5550f08a5768","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anone51a2dee4801","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anon010eb8834049","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon3ccd5341c5c5","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225945000,"_document_id":"anonf7d0c08217dd","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anonbf4cb3870fd8","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anon9699e8dc9e0f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon25ff23900fe4","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225944000,"_document_id":"anonb6d0489ba4a6","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anonb6dfbc992011","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225943000,"_document_id":"anon6f2300e5e746","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225943000,"_document_id":"anon3072a3bd6b95","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anon935bee71069f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225942000,"_document_id":"anondb1142c68f99","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon288adc39432b","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":296055459,"url_path":"anon315d3105206d"},{"@timestamp":1767225942000,"_document_id":"anon4d64e3e80704","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225941000,"_document_id":"anonf4350f1600b8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon3ccd5341c5c5","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":296055459,"url_path":"anon315d3105206d"},{"@timestamp":1767225941000,"_document_id":"anonb22a479cec4f","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225940000,"_document_id":"anon604809fc80d7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225940000,"_document_id":"anond7d2e97f14eb","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225940000,"_document_id":"anon06464a58ca9b","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225939000,"_document_id":"anon61b20fdf2a17","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"request_method":"anon6547e656a6e1","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1509019453,"url_path":"anonfe3e09eac3e7"},{"@timestamp":1767225939000,"_document_id":"anonb64ecfc53039","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"user":"anon634bf6eff2d0","user_id":1055003316},{"@timestamp":1767225939000,"_document_id":"anona2a1d337efb8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","user":"anon634bf6eff2d0","user_id":1055003316}]'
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
      {"active":true,"displayName":"Ada sp5mcwx979y3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx979y3g-ada-mail@example.com"}],"externalId":"sp5mcwx979y3g-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:58.000Z","lastModified":"2026-01-01T00:01:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx979y3g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174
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
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","members":[],"meta":{"created":"2026-01-01T00:01:59.000Z","lastModified":"2026-01-01T00:01:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"8ba13f3a-00a9-4831-b666-1da307a97174"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174","display":"Ada sp5mcwx979y3g","displayName":"Ada sp5mcwx979y3g","value":"8ba13f3a-00a9-4831-b666-1da307a97174"}],"meta":{"created":"2026-01-01T00:01:59.000Z","lastModified":"2026-01-01T00:02:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"8ba13f3a-00a9-4831-b666-1da307a97174\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx979y3g-ops","externalId":"sp5mcwx979y3g-ops-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","members":[],"meta":{"created":"2026-01-01T00:01:59.000Z","lastModified":"2026-01-01T00:02:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A01%3A54%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225721000,"_document_id":"anon607acc393f4a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225721000,"request_method":"anon288adc39432b","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":296055459,"url_path":"anon796b80198162"},{"@timestamp":1767225721000,"_document_id":"anon58279ba8f582","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225721000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","user":"sp5mcwx979y3g-ada_octo","user_id":2093769368},{"@timestamp":1767225721000,"_document_id":"anonb2da6d0ea8e3","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225721000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f"},{"@timestamp":1767225720000,"_document_id":"anon9bb88c2dcd0a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225720000,"request_method":"anon288adc39432b","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":296055459,"url_path":"anon796b80198162"},{"@timestamp":1767225720000,"_document_id":"anon003176752f95","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225720000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","user":"sp5mcwx979y3g-ada_octo","user_id":2093769368},{"@timestamp":1767225720000,"_document_id":"anone85314311532","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225720000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f"},{"@timestamp":1767225719000,"_document_id":"anon1ee69f28d861","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225719000,"request_method":"anon25ff23900fe4","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225719000,"_document_id":"anoned8b501b16de","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225719000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f"},{"@timestamp":1767225719000,"_document_id":"anoneeb741325079","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225719000,"external_group":"sp5mcwx979y3g-ops","scim_group_id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f"},{"@timestamp":1767225718000,"_document_id":"anondb69d8f0b3e6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225718000,"request_method":"anon25ff23900fe4","scim_user_id":"8ba13f3a-00a9-4831-b666-1da307a97174","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225718000,"_document_id":"anondbc016de041d","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225718000,"user":"sp5mcwx979y3g-ada_octo","user_id":2093769368},{"@timestamp":1767225718000,"_document_id":"anon90b525e8da8c","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225718000,"scim_user_id":"8ba13f3a-00a9-4831-b666-1da307a97174","user":"sp5mcwx979y3g-ada_octo","user_id":2093769368},{"@timestamp":1767225717000,"_document_id":"anondd516a2be2e5","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225717000,"message":"anond1181132785f","request_method":"anon25ff23900fe4","status_code":1164524790,"url_path":"anon271f90d11f62"},{"@timestamp":1767225717000,"_document_id":"anon2d43b8083611","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225717000,"request_method":"anon6547e656a6e1","scim_user_id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","status_code":1509019453,"url_path":"anoncc4a006fabec"},{"@timestamp":1767225717000,"_document_id":"anon4810c1b6682a","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225717000,"user":"anone59e3ed5ef94","user_id":997876836},{"@timestamp":1767225717000,"_document_id":"anon5ea308f9a26c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225717000,"scim_user_id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","user":"anone59e3ed5ef94","user_id":997876836},{"@timestamp":1767225716000,"_document_id":"anone0b6468951f5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225716000,"request_method":"anon25ff23900fe4","scim_user_id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225716000,"_document_id":"anon277ac4a55d35","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225716000,"user":"sp5mcwx9v1jyd-ada_octo","user_id":997876836},{"@timestamp":1767225716000,"_document_id":"anonebb5e032c2d7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225716000,"scim_user_id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","user":"sp5mcwx9v1jyd-ada_octo","user_id":997876836},{"@timestamp":1767225715000,"_document_id":"anon2a58d33a332c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225715000,"request_method":"anon6547e656a6e1","scim_group_id":"a56770ae-ef85-4336-b778-6ed55d6eee25","status_code":1509019453,"url_path":"anon0840c515202a"},{"@timestamp":1767225715000,"_document_id":"anon1d1ef7ab762c","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225715000,"external_group":"sp5mcwxajzulk-ops","scim_group_id":"a56770ae-ef85-4336-b778-6ed55d6eee25"},{"@timestamp":1767225714000,"_document_id":"anon81d43a6ab3cd","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225714000,"request_method":"anon6547e656a6e1","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","status_code":1509019453,"url_path":"anonf981ad42b11b"},{"@timestamp":1767225714000,"_document_id":"anonb7e159caead5","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225714000,"external_group":"sp5mcwxajzulk-ops2","scim_group_id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"}]'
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
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:33.000Z","lastModified":"2026-01-01T00:03:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:33.000Z","lastModified":"2026-01-01T00:03:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxodmilg","emails":[{"primary":true,"type":"work","value":"sp5mcwxodmilg-ada-mail@example.com"}],"externalId":"sp5mcwxodmilg-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:33.000Z","lastModified":"2026-01-01T00:03:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodmilg-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A28%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225815000,"_document_id":"anonf99f714cccd5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"request_method":"anon288adc39432b","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":296055459,"url_path":"anon9825d14d6242"},{"@timestamp":1767225815000,"_document_id":"anon3ad4d1ad3c09","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anoneaaa583bbce2","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"old_login":"anoncaa9ce6f1778","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anon4d0144492242","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anonf1aea8c5db7d","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anonebdeb4873989","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"request_method":"anon288adc39432b","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":296055459,"url_path":"anon9825d14d6242"},{"@timestamp":1767225814000,"_document_id":"anon4b5a8dfef24e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon780105f0a57a","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"old_login":"sp5mcwxodmilg-ada_octo","user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon3c8bcb1b9097","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon970d2f048148","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225813000,"_document_id":"anon84edd56ae38b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"request_method":"anon25ff23900fe4","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225813000,"_document_id":"anon33c8f9f5365f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225813000,"_document_id":"anoneaecb6115624","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225812000,"_document_id":"anone4b61169517d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"request_method":"anon6547e656a6e1","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":1509019453,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225812000,"_document_id":"anon50a21cb5e22c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"user":"anon350ff0b0ac34","user_id":1774120119},{"@timestamp":1767225812000,"_document_id":"anon3545ad53b09f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"anon350ff0b0ac34","user_id":1774120119},{"@timestamp":1767225811000,"_document_id":"anone5c46f43068a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"request_method":"anon288adc39432b","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":296055459,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225811000,"_document_id":"anon13156438cf8d","action":"business.remove_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225811000,"_document_id":"anonbf3c3f386ab0","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225811000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225810000,"_document_id":"anon09c529128867","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"request_method":"anon3ccd5341c5c5","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":296055459,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225810000,"_document_id":"anonecd3767f9263","action":"business.add_billing_manager","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225810000,"_document_id":"anonfcd62cbc09e3","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225810000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225809000,"_document_id":"anon4e3d082be652","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"request_method":"anon25ff23900fe4","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225809000,"_document_id":"anon9f7997e8783d","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225809000,"_document_id":"anon2a6df563134a","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225809000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"sp5mcwxrml91m-ada_octo","user_id":1774120119},{"@timestamp":1767225808000,"_document_id":"anonb3d260b4cb1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"request_method":"anon6547e656a6e1","scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","status_code":1509019453,"url_path":"anon331282bf4912"},{"@timestamp":1767225808000,"_document_id":"anon53ab846a69ca","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"user":"anona92f4e865f96","user_id":1771885620},{"@timestamp":1767225808000,"_document_id":"anon4d8d92ec11f5","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225808000,"scim_user_id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","user":"anona92f4e865f96","user_id":1771885620}]'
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
      {"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpfa2au","emails":[{"primary":true,"type":"work","value":"sp5mcwxpfa2au-ada-mail@example.com"}],"externalId":"sp5mcwxpfa2au-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:37.000Z","lastModified":"2026-01-01T00:03:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpfa2au-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A32%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225819000,"_document_id":"anon355c9e9aa97a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"request_method":"anon3ccd5341c5c5","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":296055459,"url_path":"anonf652c91dc6fb"},{"@timestamp":1767225819000,"_document_id":"anond8f8ca224da2","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225819000,"_document_id":"anon8e8e8ecb434e","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"old_login":"anon376c41b3d0b6","user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225819000,"_document_id":"anon9eabc410f7fd","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225819000,"_document_id":"anon598fe4410075","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225819000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225818000,"_document_id":"anon2905f4152337","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"request_method":"anon288adc39432b","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":296055459,"url_path":"anonf652c91dc6fb"},{"@timestamp":1767225818000,"_document_id":"anonc1e5e4922c3f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225818000,"_document_id":"anon5772412f88b1","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"old_login":"sp5mcwxpfa2au-ada_octo","user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225818000,"_document_id":"anonca1f41136381","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225818000,"_document_id":"anon19e5cd66315a","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225818000,"user":"anon376c41b3d0b6","user_id":1496235078},{"@timestamp":1767225817000,"_document_id":"anon9ae14e268021","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"request_method":"anon25ff23900fe4","scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225817000,"_document_id":"anon009bd3edb99d","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225817000,"_document_id":"anon3999a43931a0","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225817000,"scim_user_id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","user":"sp5mcwxpfa2au-ada_octo","user_id":1496235078},{"@timestamp":1767225816000,"_document_id":"anonef434ef2208f","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"request_method":"anon6547e656a6e1","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":1509019453,"url_path":"anon9825d14d6242"},{"@timestamp":1767225816000,"_document_id":"anonf5f6f31bbbc0","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225816000,"_document_id":"anonb57c5e7d739c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225816000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anonf99f714cccd5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"request_method":"anon288adc39432b","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":296055459,"url_path":"anon9825d14d6242"},{"@timestamp":1767225815000,"_document_id":"anon3ad4d1ad3c09","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anoneaaa583bbce2","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"old_login":"anoncaa9ce6f1778","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anon4d0144492242","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225815000,"_document_id":"anonf1aea8c5db7d","action":"user.unsuspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225815000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anonebdeb4873989","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"request_method":"anon288adc39432b","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":296055459,"url_path":"anon9825d14d6242"},{"@timestamp":1767225814000,"_document_id":"anon4b5a8dfef24e","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon780105f0a57a","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"old_login":"sp5mcwxodmilg-ada_octo","user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon3c8bcb1b9097","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225814000,"_document_id":"anon970d2f048148","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225814000,"user":"anoncaa9ce6f1778","user_id":1763892970},{"@timestamp":1767225813000,"_document_id":"anon84edd56ae38b","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"request_method":"anon25ff23900fe4","scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225813000,"_document_id":"anon33c8f9f5365f","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225813000,"_document_id":"anoneaecb6115624","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225813000,"scim_user_id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","user":"sp5mcwxodmilg-ada_octo","user_id":1763892970},{"@timestamp":1767225812000,"_document_id":"anone4b61169517d","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"request_method":"anon6547e656a6e1","scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","status_code":1509019453,"url_path":"anon9faa4e1eb76d"},{"@timestamp":1767225812000,"_document_id":"anon50a21cb5e22c","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"user":"anon350ff0b0ac34","user_id":1774120119},{"@timestamp":1767225812000,"_document_id":"anon3545ad53b09f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225812000,"scim_user_id":"2262ab6e-31e0-4044-86f3-0525bf61493f","user":"anon350ff0b0ac34","user_id":1774120119}]'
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
      {"active":true,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada-mail@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:51.000Z","lastModified":"2026-01-01T00:03:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx5mgzak","emails":[{"primary":true,"type":"work","value":"sp5mcwx5mgzak-ada-mail@example.com"}],"externalId":"sp5mcwx5mgzak-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:51.000Z","lastModified":"2026-01-01T00:03:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5mgzak-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A46%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225832000,"_document_id":"anonedae80a8bb6e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon288adc39432b","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":296055459,"url_path":"anonda948cf359d8"},{"@timestamp":1767225832000,"_document_id":"anon9f8fd2e4b38d","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon8675c783a4aa","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonde90faf7968b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon4f7daffa48dc","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225831000,"_document_id":"anon817e1d675676","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"request_method":"anon25ff23900fe4","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225831000,"_document_id":"anon4c53d50bb015","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"user":"sp5mcwx5mgzak-ada_octo","user_id":2140003517},{"@timestamp":1767225831000,"_document_id":"anon820b0812b1e7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"sp5mcwx5mgzak-ada_octo","user_id":2140003517},{"@timestamp":1767225830000,"_document_id":"anona9c48bd32175","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"request_method":"anon6547e656a6e1","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":1509019453,"url_path":"anon033873d8d9b5"},{"@timestamp":1767225830000,"_document_id":"anon7a3ddde07d70","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225830000,"_document_id":"anon5e3b04167549","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225829000,"_document_id":"anon4d1d21fac003","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon25ff23900fe4","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225829000,"_document_id":"anonb07bec0af84e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"sp5mcwxpt21ln-ada_octo","user_id":987770910},{"@timestamp":1767225829000,"_document_id":"anon43e157bd7810","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"sp5mcwxpt21ln-ada_octo","user_id":987770910},{"@timestamp":1767225828000,"_document_id":"anoncbe7d3a2074e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"request_method":"anon6547e656a6e1","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":1509019453,"url_path":"anonfefcf1e56574"},{"@timestamp":1767225828000,"_document_id":"anon540b6a39ee13","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225828000,"_document_id":"anonfaaabd1db81f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225828000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"anon62b3cc498f14","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anon5861de1010a9","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"request_method":"anon25ff23900fe4","scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225827000,"_document_id":"anon246376096b7e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"user":"sp5mcwxf48bqm-ada_octo","user_id":1986703172},{"@timestamp":1767225827000,"_document_id":"anon3eea9ba63c8b","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225827000,"scim_user_id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","user":"sp5mcwxf48bqm-ada_octo","user_id":1986703172},{"@timestamp":1767225826000,"_document_id":"anon54df4b40ed1a","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"request_method":"anon6547e656a6e1","scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","status_code":1509019453,"url_path":"anon0caeb30b5016"},{"@timestamp":1767225826000,"_document_id":"anon6cdc164a0426","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"user":"anon8fefa750d6f2","user_id":2007075781},{"@timestamp":1767225826000,"_document_id":"anonc6a59ef445fe","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225826000,"scim_user_id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","user":"anon8fefa750d6f2","user_id":2007075781}]'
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
      {"active":true,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","id":"07818045-db51-4bfb-950d-e095219f8380","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/07818045-db51-4bfb-950d-e095219f8380","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/07818045-db51-4bfb-950d-e095219f8380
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/07818045-db51-4bfb-950d-e095219f8380
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxpbc8f5","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbc8f5-ada-mail@example.com"}],"externalId":"sp5mcwxpbc8f5-ada-ext","id":"07818045-db51-4bfb-950d-e095219f8380","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/07818045-db51-4bfb-950d-e095219f8380","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbc8f5-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A49%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225835000,"_document_id":"anon0f07b434aa24","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"request_method":"anon3ccd5341c5c5","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":296055459,"url_path":"anonced8b1c46cc7"},{"@timestamp":1767225835000,"_document_id":"anonec6bbf26b036","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anoncc2c6f3b19a4","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"old_login":"sp5mcwxpbc8f5-ada_octo","user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonccc5402b3471","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225835000,"_document_id":"anonf014cc979917","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225835000,"user":"anon970fa02e26d6","user_id":1544188307},{"@timestamp":1767225834000,"_document_id":"anon66b0c154319c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"request_method":"anon25ff23900fe4","scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225834000,"_document_id":"anonb03d92a5d5a6","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"user":"sp5mcwxpbc8f5-ada_octo","user_id":1544188307},{"@timestamp":1767225834000,"_document_id":"anon2ab3dbe7c9de","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225834000,"scim_user_id":"07818045-db51-4bfb-950d-e095219f8380","user":"sp5mcwxpbc8f5-ada_octo","user_id":1544188307},{"@timestamp":1767225833000,"_document_id":"anon0d9bd52c3090","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"request_method":"anon6547e656a6e1","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":1509019453,"url_path":"anonda948cf359d8"},{"@timestamp":1767225833000,"_document_id":"anon732ff2430203","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225833000,"_document_id":"anond1d7d7a46030","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225833000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonedae80a8bb6e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"request_method":"anon288adc39432b","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":296055459,"url_path":"anonda948cf359d8"},{"@timestamp":1767225832000,"_document_id":"anon9f8fd2e4b38d","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon8675c783a4aa","action":"user.rename","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"old_login":"sp5mcwx5mgzak-ada_octo","user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anonde90faf7968b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225832000,"_document_id":"anon4f7daffa48dc","action":"user.suspend","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225832000,"user":"anoned2f417d5b28","user_id":2140003517},{"@timestamp":1767225831000,"_document_id":"anon817e1d675676","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"request_method":"anon25ff23900fe4","scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225831000,"_document_id":"anon4c53d50bb015","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"user":"sp5mcwx5mgzak-ada_octo","user_id":2140003517},{"@timestamp":1767225831000,"_document_id":"anon820b0812b1e7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225831000,"scim_user_id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","user":"sp5mcwx5mgzak-ada_octo","user_id":2140003517},{"@timestamp":1767225830000,"_document_id":"anona9c48bd32175","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"request_method":"anon6547e656a6e1","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":1509019453,"url_path":"anon033873d8d9b5"},{"@timestamp":1767225830000,"_document_id":"anon7a3ddde07d70","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225830000,"_document_id":"anon5e3b04167549","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225830000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"anonfa2db71d879f","user_id":987770910},{"@timestamp":1767225829000,"_document_id":"anon4d1d21fac003","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"request_method":"anon25ff23900fe4","scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225829000,"_document_id":"anonb07bec0af84e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"user":"sp5mcwxpt21ln-ada_octo","user_id":987770910},{"@timestamp":1767225829000,"_document_id":"anon43e157bd7810","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225829000,"scim_user_id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","user":"sp5mcwxpt21ln-ada_octo","user_id":987770910}]'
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
      {"active":true,"displayName":"Ada sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ada-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:12.000Z","lastModified":"2026-01-01T00:02:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
      {"active":true,"displayName":"Ben sp5mcwxa9nj19","emails":[{"primary":true,"type":"work","value":"sp5mcwxa9nj19-ben-mail@example.com"}],"externalId":"sp5mcwxa9nj19-ben-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:13.000Z","lastModified":"2026-01-01T00:02:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa9nj19-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ada","value":"2bdfdfb2-7455-49c6-952f-173cd34852df"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","display":"Ada sp5mcwxa9nj19","displayName":"Ada sp5mcwxa9nj19","value":"2bdfdfb2-7455-49c6-952f-173cd34852df"}],"meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","members":[{"displayName":"Ben","value":"b4ebe274-3782-4d88-bc50-82e75e28f781"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops","externalId":"sp5mcwxa9nj19-ops-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","display":"Ben sp5mcwxa9nj19","displayName":"Ben sp5mcwxa9nj19","value":"b4ebe274-3782-4d88-bc50-82e75e28f781"}],"meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxa9nj19-ops-new","externalId":"sp5mcwxa9nj19-ops-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","display":"Ben sp5mcwxa9nj19","displayName":"Ben sp5mcwxa9nj19","value":"b4ebe274-3782-4d88-bc50-82e75e28f781"}],"meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A02%3A09%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225736000,"_document_id":"anonfd852f879e91","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225736000,"request_method":"anon288adc39432b","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","status_code":296055459,"url_path":"anon2a9dd52877f7"},{"@timestamp":1767225736000,"_document_id":"anon311929450568","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225736000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e"},{"@timestamp":1767225736000,"_document_id":"anonf4b7c0948c12","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225736000,"external_group":"sp5mcwxa9nj19-ops-new","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e"},{"@timestamp":1767225735000,"_document_id":"anon7f1d2d44f7b4","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225735000,"request_method":"anon3ccd5341c5c5","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","status_code":296055459,"url_path":"anon2a9dd52877f7"},{"@timestamp":1767225735000,"_document_id":"anon8e143831c12f","action":"external_group.remove_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225735000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","user":"sp5mcwxa9nj19-ada_octo","user_id":1395324584},{"@timestamp":1767225735000,"_document_id":"anon4d67d699ce60","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225735000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","user":"sp5mcwxa9nj19-ben_octo","user_id":543229658},{"@timestamp":1767225735000,"_document_id":"anon8b2e1c912ea9","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225735000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e"},{"@timestamp":1767225734000,"_document_id":"anon1f79b5b39a9b","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225734000,"request_method":"anon25ff23900fe4","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225734000,"_document_id":"anonc098e1bffa45","action":"external_group.add_member","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225734000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","user":"sp5mcwxa9nj19-ada_octo","user_id":1395324584},{"@timestamp":1767225734000,"_document_id":"anon350633573a05","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225734000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e"},{"@timestamp":1767225734000,"_document_id":"anon7878e70054e3","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225734000,"external_group":"sp5mcwxa9nj19-ops","scim_group_id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e"},{"@timestamp":1767225733000,"_document_id":"anond67db5185e3e","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225733000,"request_method":"anon25ff23900fe4","scim_user_id":"b4ebe274-3782-4d88-bc50-82e75e28f781","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225733000,"_document_id":"anonf679e6449aa2","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225733000,"user":"sp5mcwxa9nj19-ben_octo","user_id":543229658},{"@timestamp":1767225733000,"_document_id":"anon4613a0e1e6f5","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225733000,"scim_user_id":"b4ebe274-3782-4d88-bc50-82e75e28f781","user":"sp5mcwxa9nj19-ben_octo","user_id":543229658},{"@timestamp":1767225732000,"_document_id":"anonaae9ef451321","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225732000,"request_method":"anon25ff23900fe4","scim_user_id":"2bdfdfb2-7455-49c6-952f-173cd34852df","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225732000,"_document_id":"anonc1fbaf6455cb","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225732000,"user":"sp5mcwxa9nj19-ada_octo","user_id":1395324584},{"@timestamp":1767225732000,"_document_id":"anonb80b899dbad9","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225732000,"scim_user_id":"2bdfdfb2-7455-49c6-952f-173cd34852df","user":"sp5mcwxa9nj19-ada_octo","user_id":1395324584},{"@timestamp":1767225731000,"_document_id":"anon99eda8d35f26","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225731000,"request_method":"anon6547e656a6e1","scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":1509019453,"url_path":"anon6a2bde33eae3"},{"@timestamp":1767225731000,"_document_id":"anond8e40b90ef45","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225731000,"user":"anonfd43f683c26d","user_id":1557707004},{"@timestamp":1767225731000,"_document_id":"anon5c441dca0ac0","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225731000,"scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"anonfd43f683c26d","user_id":1557707004},{"@timestamp":1767225730000,"_document_id":"anon17c2ad1230b6","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225730000,"request_method":"anon288adc39432b","scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":296055459,"url_path":"anon6a2bde33eae3"},{"@timestamp":1767225730000,"_document_id":"anone4cb16e231e2","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225730000,"scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"sp5mcwx2ffll8-ada_octo","user_id":1557707004},{"@timestamp":1767225729000,"_document_id":"anonb2b2169e0cee","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"request_method":"anon25ff23900fe4","scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225729000,"_document_id":"anond59cef4dae8c","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"user":"sp5mcwx2ffll8-ada_octo","user_id":1557707004},{"@timestamp":1767225729000,"_document_id":"anon4cbb456417f7","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225729000,"scim_user_id":"436db688-8e69-4795-beb4-d86dbcc91718","user":"sp5mcwx2ffll8-ada_octo","user_id":1557707004}]'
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
      {"active":true,"displayName":"Ada sp5mcwxforu7z","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:13.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:13.000Z","lastModified":"2026-01-01T00:03:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxforu7z-ada-mail@example.com"}],"externalId":"sp5mcwxforu7z-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:13.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxforu7z-ada@example.com"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A03%3A08%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225795000,"_document_id":"anon957092e0d59c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"request_method":"anon288adc39432b","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225795000,"_document_id":"anon1053ae6695de","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225795000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225794000,"_document_id":"anon0a06ca48265c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"request_method":"anon3ccd5341c5c5","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":296055459,"url_path":"anondc7521e9b502"},{"@timestamp":1767225794000,"_document_id":"anonf07f472285e4","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225794000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225793000,"_document_id":"anonec45f03ab295","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"request_method":"anon25ff23900fe4","scim_user_id":"8b080535-9919-4533-885f-8465949296f7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225793000,"_document_id":"anonce9dad9ef011","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225793000,"_document_id":"anon21c5e10fb85e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225793000,"scim_user_id":"8b080535-9919-4533-885f-8465949296f7","user":"sp5mcwxforu7z-ada_octo","user_id":450249542},{"@timestamp":1767225792000,"_document_id":"anonc40cca35334c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"request_method":"anon6547e656a6e1","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":1509019453,"url_path":"anon43ab808aa1bf"},{"@timestamp":1767225792000,"_document_id":"anon7f6fec4e24fb","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225792000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74"},{"@timestamp":1767225791000,"_document_id":"anon40925b73d080","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"message":"anon488aefaaa2b7","request_method":"anon288adc39432b","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":1164524790,"url_path":"anon43ab808aa1bf"},{"@timestamp":1767225791000,"_document_id":"anone8a73d7df9d5","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"request_method":"anon25ff23900fe4","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225791000,"_document_id":"anona471615c8985","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74"},{"@timestamp":1767225791000,"_document_id":"anonb8387045a03b","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225791000,"external_group":"sp5mcwxxep6n5-ops","scim_group_id":"20d6c980-55a5-4334-b473-a5c8c9282d74"},{"@timestamp":1767225790000,"_document_id":"anon5982de97358d","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"request_method":"anon6547e656a6e1","scim_group_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","status_code":1509019453,"url_path":"anonea9c733a5046"},{"@timestamp":1767225790000,"_document_id":"anon1475ff2d57b7","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225790000,"external_group":"sp5mcwxd9uvvq-ops","scim_group_id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93"},{"@timestamp":1767225789000,"_document_id":"anond4939b26e44c","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"request_method":"anon6547e656a6e1","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":1509019453,"url_path":"anonf2af5af8647c"},{"@timestamp":1767225789000,"_document_id":"anon90c8e07866cc","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225789000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3"},{"@timestamp":1767225788000,"_document_id":"anon8e1cdd98fda6","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"message":"another
      Group has the displayName \"sp5mcwxd9uvvq-ops\"","request_method":"anon288adc39432b","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":1620622478,"url_path":"anonf2af5af8647c"},{"@timestamp":1767225788000,"_document_id":"anonc30fa19415b8","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"request_method":"anon25ff23900fe4","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225788000,"_document_id":"anonb0559a341306","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3"},{"@timestamp":1767225788000,"_document_id":"anon6ff9667b5921","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225788000,"external_group":"sp5mcwxd9uvvq-dev","scim_group_id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3"}]'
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
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ae4656dc-7264-4681-a6b2-e00445bc538b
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ae4656dc-7264-4681-a6b2-e00445bc538b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"One sp5mcwxdzkmh0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzkmh0-one-mail@example.com"}],"externalId":"sp5mcwxdzkmh0-one-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzkmh0-one@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ae4656dc-7264-4681-a6b2-e00445bc538b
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A43%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225948000,"_document_id":"anond39c53cfa58f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"message":"anonbbb733a13706","request_method":"anon3ccd5341c5c5","scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","status_code":1164524790,"url_path":"anon558075c820cb"},{"@timestamp":1767225948000,"_document_id":"anon0b95c92ee774","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"request_method":"anon25ff23900fe4","scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225948000,"_document_id":"anon1bba90ce4d0b","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"user":"sp5mcwxdzkmh0-one_octo","user_id":395901811},{"@timestamp":1767225948000,"_document_id":"anonb57eac1f150e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225948000,"scim_user_id":"ae4656dc-7264-4681-a6b2-e00445bc538b","user":"sp5mcwxdzkmh0-one_octo","user_id":395901811},{"@timestamp":1767225947000,"_document_id":"anon5f2e347b1403","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"request_method":"anon6547e656a6e1","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":1509019453,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225947000,"_document_id":"anone63d4503998c","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225947000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anon782e05f2988a","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"request_method":"anon288adc39432b","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225946000,"_document_id":"anon5550f08a5768","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225946000,"_document_id":"anone51a2dee4801","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225946000,"external_group":"sp5mcwxkxu74l-one-patched","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anon010eb8834049","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"request_method":"anon3ccd5341c5c5","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":296055459,"url_path":"anon0c29e7ea708e"},{"@timestamp":1767225945000,"_document_id":"anonf7d0c08217dd","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225945000,"_document_id":"anonbf4cb3870fd8","action":"external_group.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225945000,"external_group":"sp5mcwxkxu74l-one-put","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anon9699e8dc9e0f","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"request_method":"anon25ff23900fe4","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225944000,"_document_id":"anonb6d0489ba4a6","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225944000,"_document_id":"anonb6dfbc992011","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225944000,"external_group":"sp5mcwxkxu74l-one","scim_group_id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd"},{"@timestamp":1767225943000,"_document_id":"anon6f2300e5e746","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225943000,"_document_id":"anon3072a3bd6b95","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anon935bee71069f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431}]'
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
      {"active":true,"displayName":"One sp5mcwxlxk0o1","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxk0o1-one-mail@example.com"}],"externalId":"sp5mcwxlxk0o1-one-ext","id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","meta":{"created":"2026-01-01T00:05:34.000Z","lastModified":"2026-01-01T00:05:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxk0o1-one@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef\"","status":"404"}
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
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A29%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225935000,"_document_id":"anon1b65ce67125f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"message":"anonaaa9acf74140","request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1810793026,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon2ed9173659ee","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1509019453,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon0af1e9923792","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225935000,"_document_id":"anonb0b747fefb26","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225934000,"_document_id":"anone64fadecedc9","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1164524790,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225934000,"_document_id":"anonae8634eeb2e5","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"message":"userName
      gives the login \"sp5mcwxlxk0o1-one_octo\", which another user has","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225934000,"_document_id":"anon3d8606918b1c","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"request_method":"anon25ff23900fe4","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225934000,"_document_id":"anonbe255025468e","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"user":"sp5mcwxlxk0o1-one_octo","user_id":2067142231},{"@timestamp":1767225934000,"_document_id":"anond74a39fe21e6","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225934000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"sp5mcwxlxk0o1-one_octo","user_id":2067142231},{"@timestamp":1767225933000,"_document_id":"anonf8493fc7d625","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"request_method":"anon6547e656a6e1","scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","status_code":1509019453,"url_path":"anonaec962a7073e"},{"@timestamp":1767225933000,"_document_id":"anon97ab194c7257","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"user":"anondd45f8c0fcb0","user_id":2026212278},{"@timestamp":1767225933000,"_document_id":"anon0e27813e427c","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225933000,"scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","user":"anondd45f8c0fcb0","user_id":2026212278},{"@timestamp":1767225932000,"_document_id":"anonb779c6b4c1ed","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"request_method":"anon25ff23900fe4","scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225932000,"_document_id":"anondbda748cea15","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"user":"sp5mcwxkgun5s-ada_octo","user_id":2026212278},{"@timestamp":1767225932000,"_document_id":"anon40fd231fbaaa","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225932000,"scim_user_id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","user":"sp5mcwxkgun5s-ada_octo","user_id":2026212278},{"@timestamp":1767225931000,"_document_id":"anone43cdc86f3c5","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"request_method":"anon6547e656a6e1","scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","status_code":1509019453,"url_path":"anone089469aebb4"},{"@timestamp":1767225931000,"_document_id":"anon8e04d2811b3a","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"user":"anoncb16d383127b","user_id":1164098440},{"@timestamp":1767225931000,"_document_id":"anon64a93037b6b9","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225931000,"scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","user":"anoncb16d383127b","user_id":1164098440},{"@timestamp":1767225930000,"_document_id":"anonf744342a6314","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225930000,"request_method":"anon25ff23900fe4","scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225930000,"_document_id":"anonb9465065afd9","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225930000,"user":"sp5mcwxnj5pye-ada_octo","user_id":1164098440},{"@timestamp":1767225930000,"_document_id":"anon346b3498f97e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225930000,"scim_user_id":"212230c7-78c1-438b-824f-4c63da5cbd4c","user":"sp5mcwxnj5pye-ada_octo","user_id":1164098440},{"@timestamp":1767225929000,"_document_id":"anon920a51058db0","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225929000,"request_method":"anon6547e656a6e1","scim_user_id":"17a23b86-9888-43b9-a1de-8eb03105bc24","status_code":1509019453,"url_path":"anon87b0221c5b01"},{"@timestamp":1767225929000,"_document_id":"anonb3085627e74b","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225929000,"user":"anon041c15d50343","user_id":391990276},{"@timestamp":1767225929000,"_document_id":"anon4790dc501405","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225929000,"scim_user_id":"17a23b86-9888-43b9-a1de-8eb03105bc24","user":"anon041c15d50343","user_id":391990276}]'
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
      {"active":true,"displayName":"One sp5mcwxd0ytu4","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"sp5mcwxd0ytu4-one-put","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"sp5mcwxd0ytu4-one-patched","emails":[{"primary":true,"type":"work","value":"sp5mcwxd0ytu4-one-mail@example.com"}],"externalId":"sp5mcwxd0ytu4-one-ext","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd0ytu4-one@example.com"}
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
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - audit-log-token
      X-Scimproof-Scenario:
      - github-emu.audit.user-successes
    url: http://localhost/enterprises/octo-corp/audit-log?per_page=100&phrase=created%3A%3E%3D2026-01-01T00%3A05%3A35%2B00%3A00
    method: GET
  response:
    body: '[{"@timestamp":1767225943000,"_document_id":"anon6f2300e5e746","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"request_method":"anon6547e656a6e1","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":1509019453,"url_path":"anon315d3105206d"},{"@timestamp":1767225943000,"_document_id":"anon3072a3bd6b95","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225943000,"_document_id":"anon935bee71069f","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225943000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"anon3ffe0e17b578","user_id":12676431},{"@timestamp":1767225942000,"_document_id":"anondb1142c68f99","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"request_method":"anon288adc39432b","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":296055459,"url_path":"anon315d3105206d"},{"@timestamp":1767225942000,"_document_id":"anon4d64e3e80704","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225942000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225941000,"_document_id":"anonf4350f1600b8","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"request_method":"anon3ccd5341c5c5","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":296055459,"url_path":"anon315d3105206d"},{"@timestamp":1767225941000,"_document_id":"anonb22a479cec4f","action":"external_identity.update","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225941000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225940000,"_document_id":"anon604809fc80d7","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"request_method":"anon25ff23900fe4","scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225940000,"_document_id":"anond7d2e97f14eb","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225940000,"_document_id":"anon06464a58ca9b","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225940000,"scim_user_id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","user":"sp5mcwxd0ytu4-one_octo","user_id":12676431},{"@timestamp":1767225939000,"_document_id":"anon61b20fdf2a17","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"request_method":"anon6547e656a6e1","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1509019453,"url_path":"anonfe3e09eac3e7"},{"@timestamp":1767225939000,"_document_id":"anonb64ecfc53039","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"user":"anon634bf6eff2d0","user_id":1055003316},{"@timestamp":1767225939000,"_document_id":"anona2a1d337efb8","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225939000,"scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","user":"anon634bf6eff2d0","user_id":1055003316},{"@timestamp":1767225938000,"_document_id":"anondd4ceb6e3a3d","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"message":"anon4d377b8b2f30","request_method":"anon3ccd5341c5c5","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1164524790,"url_path":"anonfe3e09eac3e7"},{"@timestamp":1767225938000,"_document_id":"anonde468d8c444b","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"message":"anone2d706331978","request_method":"anon3ccd5341c5c5","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1164524790,"url_path":"anonfe3e09eac3e7"},{"@timestamp":1767225938000,"_document_id":"anon3736a39eaf32","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"message":"anoncfd155e99179","request_method":"anon3ccd5341c5c5","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":1164524790,"url_path":"anonfe3e09eac3e7"},{"@timestamp":1767225938000,"_document_id":"anon661c69dff249","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"request_method":"anon25ff23900fe4","scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","status_code":2144839546,"url_path":"anon738b64d1a1da"},{"@timestamp":1767225938000,"_document_id":"anon2fe24b206d0c","action":"user.create","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"user":"sp5mcwxxlhf5t-ada_octo","user_id":1055003316},{"@timestamp":1767225938000,"_document_id":"anon1a847a25795e","action":"external_identity.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225938000,"scim_user_id":"475250f5-e641-4635-949b-6f1b97e82282","user":"sp5mcwxxlhf5t-ada_octo","user_id":1055003316},{"@timestamp":1767225937000,"_document_id":"anon1873b67e4156","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"message":"anon8d3037c3384b","request_method":"anon6547e656a6e1","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1810793026,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225937000,"_document_id":"anon17a60baea4ff","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"request_method":"anon6547e656a6e1","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1509019453,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225937000,"_document_id":"anoncc2355d4d6b3","action":"external_group.delete","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225937000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225936000,"_document_id":"anonee2916a8e9da","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"message":"anonb2164bd396f3","request_method":"anon288adc39432b","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":1164524790,"url_path":"anon5e85f2d0c457"},{"@timestamp":1767225936000,"_document_id":"anon1e230cbe3ad4","action":"external_group.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"message":"another
      Group has the displayName \"sp5mcwxacbqb7-one\"","request_method":"anon25ff23900fe4","status_code":1620622478,"url_path":"anon271f90d11f62"},{"@timestamp":1767225936000,"_document_id":"anon7b3f21591cb0","action":"external_group.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"request_method":"anon25ff23900fe4","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","status_code":2144839546,"url_path":"anon271f90d11f62"},{"@timestamp":1767225936000,"_document_id":"anon61a475c72390","action":"external_group.update_display_name","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225936000,"_document_id":"anon37880d3660c9","action":"external_group.provision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225936000,"external_group":"sp5mcwxacbqb7-one","scim_group_id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"},{"@timestamp":1767225935000,"_document_id":"anon1b65ce67125f","action":"external_identity.scim_api_failure","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"message":"anonaaa9acf74140","request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1810793026,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon2ed9173659ee","action":"external_identity.scim_api_success","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"request_method":"anon6547e656a6e1","scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","status_code":1509019453,"url_path":"anonc77fdcccd288"},{"@timestamp":1767225935000,"_document_id":"anon0af1e9923792","action":"user.remove_email","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"user":"anon58afb26e334a","user_id":2067142231},{"@timestamp":1767225935000,"_document_id":"anonb0b747fefb26","action":"external_identity.deprovision","actor":"anon8951b2b54912","business":"anon255c165f9d58","created_at":1767225935000,"scim_user_id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","user":"anon58afb26e334a","user_id":2067142231}]'
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
